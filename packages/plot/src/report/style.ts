export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1b222b; --soft: #556070; --card: #f3f5f8;
  --rule: #d9dee5; --good: #16713a; --bad: #b3400c; }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #11151b; --ink: #e6eaf0; --soft: #a2adbb; --card: #1b212a;
    --rule: #323b47; --good: #63cf8b; --bad: #ff9d6b; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 16px/1.5 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; }
main { max-width: 832px; margin: 0 auto; padding: 32px 16px 48px; }
h1 { font-size: 1.9rem; line-height: 1.2; margin: 0; }
h2 { font-size: 1.25rem; margin: 36px 0 8px; padding-top: 16px; border-top: 1px solid var(--rule); }
h3 { font-size: 1rem; margin: 24px 0 4px; }
p, ul { margin: 8px 0; }
ul { padding-left: 20px; }
header p, .note { color: var(--soft); }
header p { white-space: pre-line; }
a { color: inherit; }
.note { font-size: .875rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 10px; margin: 20px 0 8px; }
.cards div { background: var(--card); border-radius: 8px; padding: 10px 14px; }
.cards dt, .cards small { display: block; color: var(--soft); font-size: .85rem; }
.cards dd { margin: 0; }
.cards b { font-size: 1.5rem; font-weight: 600; }
.good { color: var(--good); }
.bad { color: var(--bad); }
figure { margin: 12px 0; }
.foresail-chart { display: block; width: 100%; height: auto; fill: var(--soft); }
.narrow { display: none; }
.gallery { display: grid; grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); gap: 0 32px; }
.scroll { overflow-x: auto; margin: 12px 0; }
table { width: 100%; border-collapse: collapse; font-size: .9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 0 5px 12px; border-bottom: 1px solid var(--rule); text-align: right; overflow-wrap: normal; }
th { color: var(--soft); font-weight: 600; vertical-align: bottom; }
tr > :first-child { padding-left: 0; text-align: left; overflow-wrap: anywhere; min-width: 6.5em; }
summary { cursor: pointer; margin: 12px 0; font-weight: 600; }
@media screen and (max-width: 600px) {
  h1 { font-size: 1.5rem; }
  table { font-size: .75rem; }
  th, td { padding-left: 6px; }
  .wide { display: none; }
  .narrow { display: block; }
}
@media print {
  :root { color-scheme: light; }
  body { font-size: 10.5pt; }
  main { padding: 0; }
  .cards div { border: 1px solid var(--rule); }
  figure, tr, .cards { break-inside: avoid; }
  h2, h3 { break-after: avoid; }
  .scroll { overflow: visible; }
  section:has(> details:not([open])) { display: none; }
}
`;
