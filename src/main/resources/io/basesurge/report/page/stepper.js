// The slider over a log's periods. A frame has a row for each party and each link, and the messages.

function stepper(block) {
  const last = block.first + block.frames.length - 1;
  const limits = {min: block.first, max: last, step: 1};
  const slider = element('input', {type: 'range', 'aria-label': 'Period', ...limits});
  const typed = element('input', {type: 'number', ...limits});
  const phase = element('span', {class: 'soft'});
  const drawing = element('div', {class: 'network scroll'});
  const tables = element('div', {class: 'blocks'});
  let period;

  function go(wanted) {
    period = Math.max(block.first, Math.min(last, Math.round(wanted)));
    slider.value = typed.value = period;
    phase.textContent = period === 0 ? 'the opening state' : period <= block.warmup ? 'at its close, in the warm-up' : 'at its close';
    const frame = block.frames[period - block.first];
    const figures = texts => texts.map(text => [text, parseFloat(text.replaceAll(',', '')) || 0]);
    drawing.replaceChildren(diagram(
      block.network.parties.map((party, index) => {
        const [, onHand, owed] = frame.parties[index];
        const alarm = frame.outages[index];
        const stock = onHand === '-' ? `owes ${owed}` : `on hand ${onHand}, owes ${owed}`;
        return {...party, alarm, lines: [stock, alarm ? 'in an outage' : '']};
      }),
      block.network.links.map((link, index) => ({...link, lines: [link.source, `${frame.links[index][2]} in transit`]}))));
    const names = block.network.parties.map(party => party.name);
    const all = {pageSize: Infinity};
    tables.replaceChildren(
      table({...all, title: 'Parties', columns: block.partyColumns,
        rows: frame.parties.map(([name, ...row]) => [name, ...figures(row)])}),
      table({...all, title: 'Goods in transit', columns: ['Buyer', 'Source', ...block.linkColumns],
        rows: frame.links.map((row, index) => {
          const link = block.network.links[index];
          return [names[link.to], link.source, ...figures(row.slice(0, -1)), row.at(-1)];
        })}),
      table({...all, title: 'Messages', columns: ['Event', 'What happened'],
        rows: frame.messages.map(([offset, words]) => [String(frame.event + offset), words]),
        caption: frame.more ? `And ${number(frame.more)} more, which replay --list shows.` : ''}));
  }

  slider.addEventListener('input', () => go(slider.valueAsNumber));
  typed.addEventListener('change', () => go(typed.value === '' ? period : typed.valueAsNumber));
  go(block.start);
  return element('div', {class: 'stepper blocks'},
    element('div', {class: 'controls'},
      button('Previous', () => go(period - 1)), slider, button('Next', () => go(period + 1)),
      element('label', {}, 'Period ', typed), phase),
    figure({title: 'Stock and goods in transit (units)', caption: block.caption, wide: true}, drawing),
    tables);
}
