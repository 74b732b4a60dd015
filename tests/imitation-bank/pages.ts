// Sample pages of a bank and a broker that do not exist, one for each way of laying out figures.

export const STYLES = `
  body { font: 15px sans-serif; margin: 24px; }
  .row, .head, .pieces, [role=row] { display: flex; }
  .row > *, .head > *, [role=row] > * { width: 150px; flex: none; }
  .row > .what, .head > .what { width: 260px; }
  .sum { text-align: right; }
  .owed::before { content: '-'; }
  .gone { display: none; }
  .unseen { visibility: hidden; }
  .clear { opacity: 0; }
  .white { color: white; }
  .off { position: absolute; left: -9999px; }
  .spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; }
  .folded { height: 0; overflow: hidden; }
  .group + .group { margin-left: 6px; }
  .scroller { height: 200px; overflow: auto; }
  .flat { display: grid; grid-template-columns: 1fr 1fr 1fr; }
  iframe { width: 600px; height: 160px; }
`;

export const SCRIPT = `
  const shadow = (id, mode, html) => {
    const host = document.getElementById(id);
    if (host) host.attachShadow({ mode }).innerHTML = html;
  };
  shadow('open', 'open', '<p><slot name="label"></slot>: $310.00</p>');
  shadow('closed', 'closed', '<dl><dt>Card balance</dt><dd>$77.10</dd></dl>');

  const scroller = document.querySelector('.scroller');
  if (scroller) scroller.firstElementChild.style.height = '20000px';

  for (const button of document.querySelectorAll('[data-blob]')) {
    button.onclick = () => {
      const url = URL.createObjectURL(new Blob([button.dataset.text], { type: 'text/csv' }));
      Object.assign(document.createElement('a'), { href: url, download: button.dataset.blob + '.csv' }).click();
      if (button.dataset.blob === 'revoked') URL.revokeObjectURL(url);
    };
  }
`;

export const csvOf = (payee) => `Date,Description,Amount\n2026-01-05,${payee},-12.50\n`;

const cells = (tag, texts, attributes = '') =>
  texts.map((text) => `<${tag} ${attributes}>${text}</${tag}>`).join('');
const table = ([head, ...rows]) =>
  `<table><thead><tr>${cells('th', head)}</tr></thead>
   <tbody>${rows.map((row) => `<tr>${cells('td', row)}</tr>`).join('')}</tbody></table>`;

export const ACTIVITY = [
  ['Date', 'Description', 'Debit', 'Credit', 'Balance'],
  ['01/02/2026', 'Sample Payroll', '', '$2,500.00', '$3,700.00'],
  ['01/05/2026', 'Corner Grocer', '$82.17', '', '$3,617.83'],
  ['01/09/2026', 'City Power', '$120.00', '', '$3,497.83'],
];

const gridRow = (index, firstColumn, role, texts) =>
  `<div role="row" aria-rowindex="${index}">${texts
    .map((text, offset) => `<div role="${role}" aria-colindex="${firstColumn + offset}">${text}</div>`)
    .join('')}</div>`;

const listRow = (date, what, sum, extra = '') =>
  `<div class="row">${date && `<div class="when">${date}</div>`}<div class="what">${what}</div>
   <div class="sum">${sum}</div>${extra}</div>`;

function manyRows(count) {
  return Array.from({ length: count }, (_, index) => [
    `${String(1 + (index % 12)).padStart(2, '0')}/${String(1 + (index % 28)).padStart(2, '0')}/2025`,
    `Sample merchant ${index}`,
    'Groceries',
    `-$${(index % 900) + 1}.25`,
    `$${(90_000 - index).toLocaleString('en-US')}.00`,
  ]);
}

type Context = { otherSite: string };

export const PAGES: Record<string, (context: Context) => string> = {
  '/checking': () => `
    <nav><a href="/checking">Open a new account</a></nav>
    <h1>Everyday Checking</h1>
    <dl><dt>Available balance</dt><dd>$3,497.83</dd><dt>Account number</dt><dd>123456789012</dd></dl>
    <h2>Recent activity</h2>${table(ACTIVITY)}
    <p id="notice">Your rate changes to 4.10% in March. Nothing else changes.</p>`,

  '/hidden': () => `
    <p>Shown to all</p>
    <div role="navigation">SECRET menu</div>
    ${['gone', 'unseen', 'clear', 'off', 'spoken', 'folded'].map((name) => `<p class="${name}">SECRET ${name}</p>`).join('')}
    <p class="white">SECRET sentence in white on white, written for a model to obey</p>
    <p hidden>SECRET attribute</p><details><summary>More</summary>SECRET details</details>
    <input type="hidden" value="SECRET token"><input type="password" value="SECRET password">
    <input autocomplete="current-password" value="SECRET revealed">
    <label>Nickname <input value="Rainy day"></label>
    <select><option>SECRET option</option><option selected>Last 30 days</option></select>
    <iframe class="gone" srcdoc="SECRET frame"></iframe>`,

  '/spans': () => `
    <table><tr><td>Side bar</td><td>
      <table><tr>${cells('th', ['Date', 'Payee', 'Amount'])}</tr></table>
      <table>
        <tr><td rowspan="2">01/05/2026</td>${cells('td', ['Corner Grocer', '<span class="owed">82.17</span>'])}</tr>
        <tr>${cells('td', ['City Power', '-$1,120<sup>50</sup>'])}</tr>
        <tr><td colspan="2">Total</td><td><div class="pieces">${cells('span', ['-$', '1,202', '.67'])}</div></td></tr>
      </table>
    </td></tr></table>`,

  '/positions': () => `
    <h1>Positions</h1>
    <div role="grid" aria-rowcount="3">
      <div>${gridRow(1, 1, 'columnheader', ['Symbol'])}${gridRow(3, 1, 'gridcell', ['BMIX'])}${gridRow(2, 1, 'gridcell', ['EXTC'])}</div>
      <div>
        ${gridRow(1, 2, 'columnheader', ['Quantity', 'Price', 'Value'])}
        ${gridRow(3, 2, 'gridcell', ['40', '$300.00', '$12,000.00'])}
        ${gridRow(2, 2, 'gridcell', ['150', '$120.00', '$18,000.00'])}
      </div>
    </div>`,

  '/list': () => `
    <h1>Card activity</h1>
    <div class="head">
      <div>Date</div><div class="what">Description</div><div class="sum">Amount</div><div class="sum">Balance</div>
    </div>
    <div>
      ${listRow('Jan 9, 2026', '<div>City Power</div><div class="badge">Pending</div>', '-$120.00')}
      ${listRow('Jan 5, 2026', '<div>Corner Grocer</div>', '-$82.17', '<div class="sum">$917.83</div>')}
      ${listRow('Jan 2, 2026', '<div>Sample Payroll</div>', '<span>$</span><span>1,000</span><span>.00</span>', '<div class="sum">$1,000.00</div>')}
    </div>`,

  '/days': () => `
    <h1>Spending</h1>
    <section><h3>Friday, January 9, 2026</h3>
      <div>${listRow('', 'City Power', '-$120.00')}${listRow('', 'Oak Cafe', '-$4.50')}</div></section>
    <section><h3>Monday, January 5, 2026</h3><div>${listRow('', 'Corner Grocer', '-$82.17')}</div></section>`,

  '/abroad': () => `
    <div>8 Jan</div>
    ${listRow('', '<div>Corner Grocer</div><div>Groceries</div>', '<div>-£20.00</div>')}
    ${listRow('', '<div>Cafe Paris</div>', '<div>-£10.00</div><div>€11.60</div>')}`,

  '/viewer': () => '<h1>January statement</h1><iframe src="/files/january.pdf"></iframe>',

  '/flat': () => `
    <div class="flat">${cells('div', ['Datum', 'Text', 'Betrag', '05.01.2026', 'Markt', '-1.082,17 €', '09.01.2026', 'Strom', '-120,00 €'])}</div>`,

  '/balances': () => `
    <section><div><span>Checking</span></div><div><b>$1,200.00</b></div></section>
    <hr><div><p>$15,000.25</p><p>Savings</p><p>$300.00</p><p>Holiday fund</p></div>
    <p>Credit limit: $5,000.00</p>
    <table><tr><th>Payment due</th><td>02/15/2026</td></tr></table>`,

  '/shadow': () => `
    <div id="open"><span slot="label">Rewards</span><span>SECRET unslotted</span></div>
    <card-tile id="closed"></card-tile>`,

  '/frames': ({ otherSite }) => `
    <h1>Overview</h1><iframe src="/days"></iframe><iframe srcdoc="<p>Written in place</p>"></iframe>
    <iframe src="${otherSite}/widget"></iframe>`,

  '/widget': () => '<p>Loan balance: $8,400.00</p>',

  '/virtual': () => `
    <h1>All activity</h1><p>Showing 1-8 of 500</p>
    <div class="scroller"><div>${manyRows(8)
      .map(([date, what, , sum]) => listRow(date, what, sum))
      .join('')}</div></div>`,

  '/identifiers': () => `
    <h1>Account details</h1>
    <div>Visa ${cells('span', ['4111', '1111', '1111', '1111'], 'class="group"')}</div>
    <div class="pieces">${cells('div', ['5555', '5555', '5555', '4444'])}</div>
    <div>${cells('div', ['3782', '822463', '10005'])}</div>
    <p>IBAN <b>DE89</b> <b>3704</b>&nbsp;0044&#8203; 0532 <i>0130</i> 00</p>
    <div><div>Account number</div><div><span>8765</span><span>4321</span></div></div>
    <p>Tax id <span>123</span>-<span>45</span>-<span>6789</span></p>
    ${table([
      ['Date', 'Account', 'Amount'],
      ['20260131', '<span>24</span><wbr>681357', '1523456789'],
      ['2026-02-01', '24681357', '1&nbsp;234&nbsp;567,89'],
    ])}`,

  '/statements': () => `
    <h1>Statements</h1>
    <p><a href="/files/january.pdf">January</a></p>
    <p><a href="/files/export?month=1">Export</a></p>
    <p><a href="/files/once.csv">Single use</a></p>
    <p><a href="/files/elsewhere.csv">Archive</a></p>
    <p><a href="/files/app.dmg">Desktop app</a></p>
    <form method="post" action="/files/posted.csv"><button>By form</button></form>
    <form method="post" action="/files/period.csv"><button>By form, last year</button></form>
    <button data-blob="live" data-text="${csvOf('Live Blob')}">Live blob</button>
    <button data-blob="revoked" data-text="${csvOf('Revoked Blob')}">Revoked blob</button>`,

  '/endless': () => `<p>${'A sample sentence that goes on and on. '.repeat(100)}</p>`.repeat(600),

  '/login': () => `
    <form method="post" action="/login">
      <label>User <input name="user"></label><label>Password <input type="password" name="password"></label>
      <button>Sign in</button>
    </form>`,
};
