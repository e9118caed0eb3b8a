// Unpacks the page's sections and shows them.

const KINDS = {
  lines, bars, network, map, table, stepper,
  heading: block => element('h3', {}, block.text),
  text: block => element('p', {}, block.text),
  code: block => element('pre', {}, block.text),
  notes: block => element('ul', {class: 'notes'}, ...block.items.map(item => element('li', {}, item))),
};

function render(block) {
  return KINDS[block.kind](block);
}

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

unpack(document.getElementById('sections').textContent).then(sections => {
  document.querySelector('main').replaceChildren(...sections.map(section => element('section', {},
    element('h2', {}, section.title), element('div', {class: 'blocks'}, ...section.blocks.map(render)))));
  drawCharts();
  let printing = false;
  addEventListener('resize', () => printing || drawCharts());
  addEventListener('beforeprint', () => { printing = true; drawCharts(PRINT_WIDTH); });
  addEventListener('afterprint', () => { printing = false; drawCharts(); });
  document.body.classList.add('drawn');
});
