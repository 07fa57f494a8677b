export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2128; --dim: #59636e; --line: #d8dee4;
  --accent: #0b62d6; --on-accent: #fff; --tint: #e3edfb; --good: #1a7f37; --warn: #8a5a00; --bad: #c4222e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --card: #1a2028; --ink: #e6edf3; --dim: #9aa5b1; --line: #333c47;
    --accent: #6cb0ff; --on-accent: #0b1420; --tint: #1d3048; --good: #4ac26b; --warn: #e3b341; --bad: #ff8182; }
}
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) auto / 15rem minmax(0, 1fr);
  font: 15px/1.45 system-ui, sans-serif; background: var(--page); color: var(--ink); }
header, footer { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: .5rem .75rem; align-items: center;
  padding: .6rem 1rem; background: var(--card); }
header { border-bottom: 1px solid var(--line); }
footer { border-top: 1px solid var(--line); gap: .25rem 1.25rem; padding-block: .35rem; font-size: 12px; color: var(--dim); }
h1 { margin: 0; min-width: 13.25rem; font-size: 1.1rem; overflow-wrap: anywhere; }
input, select, button, textarea { font: inherit; color: inherit; background: var(--card); padding: .35rem .65rem;
  border: 1px solid var(--line); border-radius: 6px; }
button { cursor: pointer; }
select { max-width: 9rem; }
kbd { padding: 0 .3em; border: 1px solid var(--line); border-radius: 4px; font: inherit; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
[aria-pressed=true] { background: var(--tint); border-color: var(--accent); }
#search { flex: 1 1 7rem; min-width: 0; }
#filters { display: flex; flex-wrap: wrap; gap: .25rem; }
#download { background: var(--accent); color: var(--on-accent); border-color: transparent; font-weight: 600; }
#download:disabled { background: var(--line); color: var(--dim); cursor: default; }
nav, main { overflow-y: auto; }
nav { padding: .5rem; border-right: 1px solid var(--line); background: var(--card); }
nav button { display: grid; grid-template-columns: 1fr auto; gap: .15rem .5rem; width: 100%; text-align: start; font-size: 14px; }
nav button:not([aria-pressed=true]) { border-color: transparent; }
nav small, .comment, #end { color: var(--dim); }
progress { grid-column: 1 / -1; width: 100%; height: 4px; appearance: none; border: 0; background: var(--line); }
progress::-webkit-progress-bar { background: var(--line); }
progress::-webkit-progress-value { background: var(--good); }
progress::-moz-progress-bar { background: var(--good); }
main { padding: 0 1rem; }
#notice { color: var(--bad); }
#notice:empty, .fault:empty, .badge:empty { display: none; }
#end { text-align: center; }
ol { margin: 0; padding: 0; list-style: none; }
h2 { margin: 1.1rem 0 .4rem; font-size: .85rem; color: var(--dim); overflow-wrap: anywhere; }
.row { display: grid; grid-template-columns: 1fr 1fr; gap: .2rem 1rem; margin-bottom: .4rem; padding: .55rem .8rem;
  background: var(--card); border: 1px solid var(--line); border-left: 4px solid var(--state, var(--line)); border-radius: 8px; }
.row > * { min-width: 0; }
.missing { --state: var(--bad); } .stale { --state: var(--warn); } .changed { --state: var(--good); }
.head { grid-column: 1 / -1; display: flex; gap: .6rem; font-size: 12px; color: var(--dim); overflow-wrap: anywhere; }
.badge { color: var(--state); font-weight: 600; }
.head button { margin-left: auto; padding: 0 .5rem; }
.row:not(.changed) .head button { visibility: hidden; }
.source { padding-top: .35rem; white-space: pre-wrap; overflow-wrap: anywhere; }
mark { padding: 0 .15em; border-radius: 3px; background: var(--tint); color: var(--accent); unicode-bidi: isolate; }
.comment, .fault { margin: .2rem 0 0; font-size: 13px; }
.fault { color: var(--warn); } .fault.error { color: var(--bad); }
textarea { display: block; width: 100%; field-sizing: content; resize: vertical; background: var(--page); }
@media (max-width: 760px) {
  body { grid-template: auto auto minmax(0, 1fr) / 100%; } footer { display: none; }
  nav { display: flex; overflow-x: auto; } nav button { flex: 0 0 10rem; } .row { grid-template-columns: 100%; }
}
`;
