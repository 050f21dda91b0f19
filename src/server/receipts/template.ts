// One column that fits a phone, a sheet of paper, and a roll of 58 or 80 mm.
// A 58 mm printer reaches only the middle 48 mm, and prints gray as scattered dots.
export const STYLE = `
body { margin: 0; background: #f4f1ea; color: #1c1917; font: 16px/1.4 system-ui, sans-serif; }
main { max-width: 22rem; margin: 1rem auto; padding: 1.25rem; background: #fff; overflow-wrap: anywhere; }
header, footer { text-align: center; }
h1 { margin: 0; font-size: 1.3em; }
p { margin: 0.15em 0; }
.number { margin: 0.4em 0; font-size: 1.7em; font-weight: 700; }
.number + p { margin-top: -0.5em; }
table { width: 100%; margin-top: 0.75em; border-spacing: 0; }
tbody, footer { border-top: 1px dashed #78716c; }
tbody { display: block; padding: 0.5em 0; }
tr { display: flex; justify-content: space-between; align-items: baseline; break-inside: avoid; }
.detail + tr:not(.detail), .total { margin-top: 0.35em; }
th, td { padding: 0.1em 0; }
footer { padding-top: 0.85em; }
th { font-weight: 400; text-align: start; unicode-bidi: plaintext; }
td { padding-left: 0.75em; text-align: end; white-space: nowrap; font-variant-numeric: tabular-nums; }
.detail th { padding-left: 1em; }
.detail > * { padding-block: 0; }
.detail > *, footer { color: #57534e; font-size: 0.875em; }
.total > * { font-size: 1.2em; font-weight: 700; }
@media screen and (max-width: 26rem) {
  body { background: #fff; }
  main { margin-block: 0; }
}
@page { margin: 3mm 5mm; }
@media print {
  body { background: none; color: #000; font-size: 9pt; line-height: 1.3; }
  main { margin: 0 auto; padding: 0; }
  tbody, .detail > *, footer { border-color: #000; color: #000; }
}
`;

/** For Mustache, which escapes every value. */
export const TEMPLATE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{title}}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
{{#receipt}}
<header>
<h1 dir="auto">{{truckName}}</h1>
<p dir="auto">{{eventName}}</p>
<p>{{time}}</p>
<p class="number">Order {{number}}</p>
{{#note}}<p dir="auto">{{note}}</p>{{/note}}
</header>
<table>
{{#sections}}
<tbody>
{{#rows}}<tr class="{{style}}"><th scope="row">{{label}}</th><td>{{amount}}</td></tr>
{{/rows}}
</tbody>
{{/sections}}
</table>
<footer><p>Amounts are in {{currency}}.</p><p dir="auto">{{marketName}}</p></footer>
{{/receipt}}
{{^receipt}}
<h1>{{title}}</h1>
<p>Check that the address is complete, or ask the vendor for it again.</p>
{{/receipt}}
</main>
</body>
</html>
`;
