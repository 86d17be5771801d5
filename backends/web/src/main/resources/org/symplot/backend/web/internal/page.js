// The page: titles, legends and grids round the plots. Drawing again keeps each plot's view.

function child(parent, name, tag = 'div') {
  return parent.querySelector(`:scope > .${name}`)
    ?? parent.appendChild(Object.assign(document.createElement(tag), {className: name}));
}

function swatch(mark) {
  const ink = `stroke="${mark.colour}" opacity="${mark.opacity}"`;
  if (mark.kind === 'Line') {
    return `<path d="M2 7h26" ${ink} stroke-width="${Math.min(5, mark.width)}" stroke-linecap="round" stroke-dasharray="${mark.dashes}"/>`;
  }
  if (mark.kind !== 'Points') return `<rect y="1" width="30" height="12" fill="${mark.colour}" opacity="${mark.opacity}"/>`;
  const shape = {
    CIRCLE: 'M11 7a4 4 0 1 0 8 0a4 4 0 1 0-8 0', SQUARE: 'M11 3h8v8h-8z', DIAMOND: 'M15 2l5 5l-5 5l-5-5z',
    TRIANGLE: 'M15 2l5 9h-10z', CROSS: 'M11 3l8 8m0-8l-8 8', PLUS: 'M10 7h10m-5-5v10',
  }[mark.marker.replace('HOLLOW_', '')];
  return `<path d="${shape}" ${ink} stroke-width="1.5" fill="${mark.marker.startsWith('HOLLOW') ? 'none' : mark.colour}"/>`;
}

// A click on an entry hides its marks, or shows them again.
function legend(cell, entries) {
  child(cell, 'legend').replaceChildren(...entries.map(entry => {
    const button = document.createElement('button');
    button.innerHTML = `<svg width="30" height="14">${entry.marks.map(swatch).join('')}</svg><span>${entry.label}</span>`;
    button.onclick = () => {
      const visible = button.ariaPressed === 'false';
      button.ariaPressed = visible;
      for (const div of cell.querySelectorAll('.plot')) {
        const own = [...div.data.keys()].filter(i => div.data[i].meta?.label === entry.label
          && entry.marks.some(mark => mark.colour === div.data[i].meta.colour));
        if (own.length) Plotly.restyle(div, {visible}, own);
      }
    };
    return button;
  }));
}

// Builds the elements, and returns for each panel what draws it once the page is laid out.
function arrange(cell, layout, theme, column) {
  child(cell, 'title').innerHTML = layout.title;
  legend(cell, layout.legend);
  if (!layout.cells) {
    const div = child(cell, 'plot');
    return [async () => {
      const fresh = !div.panel;
      await plot(div, layout, theme, Boolean(column));
      if (fresh) followZoom(div, column ?? (() => [div]));
    }];
  }
  const grid = child(cell, 'grid');
  const tracks = shares => shares.map(share => `minmax(0, ${share * 100}fr)`).join(' ');
  grid.classList.toggle('joined', layout.joined);
  grid.style.gridTemplate = `${tracks(layout.heights)} / ${tracks(layout.widths)}`;
  const columns = layout.widths.length;
  return layout.cells.flatMap((part, k) => {
    const inner = grid.children[k] ?? grid.appendChild(Object.assign(document.createElement('div'), {className: 'cell'}));
    const mates = () => [...grid.children].filter((_, i) => i % columns === k % columns).map(mate => child(mate, 'plot'));
    return arrange(inner, part, theme, layout.joined ? mates : null);
  });
}

async function show(scene) {
  const main = document.querySelector('main');
  Object.assign(document.body.style, {background: scene.theme.background, color: scene.theme.ink});
  main.style.minHeight = `${0.7 * scene.height}px`;
  main.style.maxHeight = `${120 * scene.height / scene.width}vw`;
  const outline = layout => layout.cells ? `${layout.widths.length}(${layout.cells.map(outline)})` : layout.axes.length;
  const shape = scene.text === null ? outline(scene.layout) : 'text';
  if (main.shape !== shape) {
    main.querySelectorAll('.plot').forEach(div => Plotly.purge(div));
    main.replaceChildren();
    main.shape = shape;
  }
  if (scene.text !== null) child(main, 'text', 'pre').textContent = scene.text;
  const plots = scene.text === null ? arrange(child(main, 'cell'), scene.layout, scene.theme, null) : [];
  child(main, 'warnings').replaceChildren(...scene.warnings.map(
    textContent => Object.assign(document.createElement('div'), {className: 'warning', textContent})));
  await Promise.all(plots.map(draw => draw()));
  document.body.dataset.drawn = Number(document.body.dataset.drawn ?? 0) + 1;
}
