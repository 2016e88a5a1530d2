export const REPORT_STYLES = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #16181d; --quiet: #565c68; --line: #d5d9e0;
  --fail: #b3261e; --pass: #1a6b39;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #121317; --card: #1d1f25; --text: #eceef2; --quiet: #a9afbb; --line: #3a3e48;
    --fail: #ffa199; --pass: #7fd99f;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 76rem; margin: 0 auto; padding: 2rem 1rem 4rem;
  background: var(--page); color: var(--text);
  font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1 { margin: 0; font-size: 1.75rem; }
h2 { margin: 2.5rem 0 1rem; font-size: 1.25rem; }
h2 small { margin-left: 0.5rem; font-size: 0.9rem; font-weight: 500; white-space: nowrap; }
p { margin: 0; }
code { font: 0.8rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
.coverage { margin-bottom: 1rem; }
.coverage a { color: inherit; }
.paths { margin-top: 0.75rem; columns: 20rem; }
.paths code { display: block; break-inside: avoid; }
.verdict { margin: 0.75rem 0 0.25rem; font-size: 1.15rem; font-weight: 600; }
.quiet { color: var(--quiet); }
.fail { color: var(--fail); }
.pass { color: var(--pass); }
nav { display: flex; flex-wrap: wrap; gap: 0.5rem; }
nav a {
  padding: 0.4rem 0.85rem; border: 1px solid var(--line); border-radius: 1.25rem;
  background: var(--card); color: inherit; font-size: 0.9rem; text-decoration: none;
}
nav a:hover { border-color: var(--quiet); }
ul {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: 1rem;
  margin: 0; padding: 0; list-style: none;
}
ul + ul { margin-top: 1rem; }
li {
  display: flex; flex-direction: column; overflow: hidden; break-inside: avoid;
  border: 1px solid var(--line); border-radius: 0.75rem; background: var(--card);
}
li.failing { border-color: var(--fail); }
.sample, .fix { padding: 1rem; print-color-adjust: exact; forced-color-adjust: none; }
.sample { border-bottom: 1px solid var(--line); }
.sample b { margin-right: 0.5rem; font-size: 1.5rem; }
.facts { flex: 1; padding: 0.75rem 1rem; }
.score { display: flex; justify-content: space-between; margin-bottom: 0.35rem; font-weight: 600; }
.fix { padding-block: 0.65rem; border-top: 1px solid var(--line); }
.fix code { font-size: 0.95rem; }
.twins { display: grid; grid-template-columns: 1fr 1fr; }
.swatch { display: block; height: 2.75rem; margin-bottom: 0.5rem; border-radius: 0.5rem; font: 600 1.75rem/2.75rem system-ui; text-align: center; }
summary { cursor: pointer; }
details code, .places code { display: block; }
.places { margin: 0.25rem 0 1rem; }
`;
