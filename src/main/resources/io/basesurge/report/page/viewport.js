// Pans and zooms a drawing inside an SVG: by dragging, by the wheel, and by the calls that it returns.

/** The world is {width, height}. `moved` hears of each view {x, y, scale}, where screen = x + scale * world. */
function viewport(svg, world, top, moved) {
  const view = {x: 0, y: 0, scale: 1};
  const side = name => Number(svg.getAttribute(name));
  const fitting = () => Math.min(1, side('width') / world.width, (side('height') - top) / world.height);

  function set(scale, x, y) {
    const within = (wanted, room, size) => size <= room ? (room - size) / 2 : Math.max(room - size, Math.min(0, wanted));
    view.scale = scale;
    view.x = within(x, side('width'), scale * world.width);
    view.y = top + within(y - top, side('height') - top, scale * world.height);
    moved(view);
  }

  function zoom(factor, x = side('width') / 2, y = side('height') / 2) {
    const scale = Math.max(fitting(), Math.min(1.5, view.scale * factor));
    set(scale, x - (x - view.x) * scale / view.scale, y - (y - view.y) * scale / view.scale);
  }

  // The wheel is left to the page until the reader has clicked on the drawing.
  svg.addEventListener('wheel', event => {
    if (!event.ctrlKey && document.activeElement !== svg) return;
    event.preventDefault();
    const box = svg.getBoundingClientRect();
    zoom(Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 300), event.clientX - box.left, event.clientY - box.top);
  }, {passive: false});

  let grip = null;
  svg.addEventListener('pointerdown', event => { grip = {...view, left: event.clientX, top: event.clientY}; });
  svg.addEventListener('pointermove', event => {
    if (!grip || !event.buttons) return;
    const [across, down] = [event.clientX - grip.left, event.clientY - grip.top];
    if (Math.hypot(across, down) > 4) grip.dragged = true;
    if (!grip.dragged) return;
    svg.setPointerCapture(event.pointerId);
    set(view.scale, grip.x + across, grip.y + down);
  });
  svg.addEventListener('click', event => grip?.dragged && event.stopImmediatePropagation());
  svg.addEventListener('keydown', event => {
    const step = {ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80]}[event.key];
    if (!step) return;
    event.preventDefault();
    set(view.scale, view.x + step[0], view.y + step[1]);
  });

  return {
    zoom,
    fit: () => set(fitting(), 0, 0),
    centre: ({x, y}) => set(1, side('width') / 2 - x, (side('height') + top) / 2 - y),
  };
}
