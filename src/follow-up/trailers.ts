/** What a commit of ours records for later runs. It is stored, so every version must stay readable. */
export interface Trailers {
  /** The head of the target that the commit was made for. */
  builtOn: string;
  /** A commit with another tree has been amended by a person. */
  tree: string;
  /** Why the service gave nothing, by the digest of what was asked. */
  declined: Map<string, string>;
}

const MOST_DECLINED = 500;

export function withTrailers(message: string, { builtOn, tree, declined }: Trailers): string {
  const lines = Array.from(
    declined,
    ([digest, reason]) => `Unuhi-Declined: ${digest} ${reason.replace(/\s+/g, ' ')}`,
  );
  return [message, '', `Unuhi-Follow-Up: v1 ${builtOn} ${tree}`, ...lines.slice(0, MOST_DECLINED)].join('\n');
}

export function trailersOf(message: string): Trailers | undefined {
  const [, builtOn, tree] = /^Unuhi-Follow-Up: v1 ([\da-f]+) ([\da-f]+)$/m.exec(message) ?? [];
  const declined = Array.from(
    message.matchAll(/^Unuhi-Declined: (\w+) (.*)$/gm),
    ([, digest = '', reason = '']) => [digest, reason] as const,
  );
  return builtOn && tree ? { builtOn, tree, declined: new Map(declined) } : undefined;
}
