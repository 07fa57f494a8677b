import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import colors from 'picocolors';
import { removeFolders } from '../__tests__/support/folders.ts';
import { startServices } from '../__tests__/support/services.ts';
import { openExamplePull } from './example-pull.ts';

const indent = (text) => text.trimEnd().replace(/^(?=.)/gm, '  ');

function show(title, text) {
  console.log(`${colors.bold(title)}\n${indent(text)}\n`);
}

function describeAnnotation({ path, start_line, annotation_level, title, message }, workspace) {
  const line = readFileSync(join(workspace, path), 'utf8').split('\n')[start_line - 1];
  const heading = `${colors.cyan(`${path}:${start_line}`)}  ${colors.red(annotation_level)}  ${title}`;
  return `${heading}\n${indent(`${colors.dim(line.trim())}\n${message}`)}`;
}

/** The failures, without the passing cases that make up most of the file. */
function describeJUnit(xml) {
  const lines = xml.split('\n').filter((line) => /<(?:testsuites|failure)\b/.test(line));
  return lines.map((line) => line.trim()).join('\n');
}

function showResults({ checkRuns: [check], comments: [comment], artifacts: [artifact] }, run) {
  if (!check || !comment || !artifact) {
    throw new Error(`The Action did not post its whole review. Its log:\n${run.stdout}${run.stderr}`);
  }
  const annotations = check.annotations.map((annotation) => describeAnnotation(annotation, run.workspace));
  show(`Annotations (${annotations.length})`, annotations.join('\n\n'));
  show(`Comment by ${comment.user.login}`, comment.body);
  for (const [name, xml] of Object.entries(artifact.files)) {
    show(`Artifact ${artifact.name}: failures in ${name}`, describeJUnit(xml));
  }
  show(
    `Check "${check.name}": ${check.conclusion}`,
    `${check.output.title}\nThe step exited with ${run.code}.`,
  );
}

async function showFollowUp(github, pull, inputs) {
  const followUp = github.pulls.at(-1);
  show(
    `Follow-up #${followUp.number}: ${followUp.title} (the stand-in for DeepL only adds a prefix)`,
    followUp.body,
  );
  show(
    'Its diff',
    github
      .git('diff', '--unified=0', pull.head.sha, followUp.head.sha)
      .replace(/^(?:diff|index|---|@@).*\n/gm, ''),
  );
  github.mergePullRequest(followUp);
  const german = JSON.parse(github.read(pull.head.sha, 'locales/de.json'));
  german.checkout.pay = JSON.parse(files['locales/de.json']).checkout.pay;
  github.push(pull.head.ref, { 'locales/de.json': german });
  const { code } = await github.runAction({ pull, inputs });
  show(
    `With the follow-up merged and checkout.pay restored: ${github.checkRuns.at(-1).conclusion}`,
    `The step exited with ${code}.`,
  );
}

const { files, github, pull } = await openExamplePull();
try {
  show(
    'A pull request on examples/shop, in a local stand-in for GitHub',
    'It adds cart.freeShipping to English only, and empties checkout.pay in German.',
  );
  const { options } = await startServices();
  const inputs = { fix: 'pull-request', service: 'deepl', ...options };
  showResults(github, await github.runAction({ pull, inputs }));
  await showFollowUp(github, pull, inputs);
} finally {
  await github.close();
  removeFolders();
}
