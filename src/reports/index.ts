import type { Result } from '../model/result.ts';

interface ReportFormat {
  /** The name the report takes when it is written into a folder. */
  fileName: string;
  render(result: Result): Promise<string>;
}

export const reportFormats: Record<'junit' | 'json' | 'markdown' | 'sarif', ReportFormat> = {
  junit: {
    fileName: 'junit.xml',
    render: async (result) => (await import('./junit.ts')).junitReport(result),
  },
  json: {
    fileName: 'report.json',
    render: async (result) => (await import('./json.ts')).jsonReport(result),
  },
  markdown: {
    fileName: 'report.md',
    render: async (result) => (await import('./markdown.ts')).markdownReport(result),
  },
  sarif: {
    fileName: 'report.sarif',
    render: async (result) => (await import('./sarif.ts')).sarifReport(result),
  },
};
