'use strict';
// Marks as Plotly traces.

const SYMBOLS = {
  CIRCLE: 'circle', SQUARE: 'square', DIAMOND: 'diamond', TRIANGLE: 'triangle-up', CROSS: 'x-thin', PLUS: 'cross-thin',
};
const SYMBOLS_3D = {CIRCLE: 'circle', SQUARE: 'square', DIAMOND: 'diamond', TRIANGLE: 'diamond', CROSS: 'x', PLUS: 'cross'};
// A line or a mesh in the plane has one colour, so one that is coloured by value becomes this many.
const LEVELS = 64;

function decoded(mark) {
  const bytes = text => {
    const chars = atob(text);
    const all = new Uint8Array(chars.length);
    for (let i = 0; i < all.length; i++) all[i] = chars.charCodeAt(i);
    return all.buffer;
  };
  const result = {...mark};
  for (const name of ['x', 'y', 'z', 'shades', 'values']) {
    if (name in mark) result[name] = new Float64Array(bytes(mark[name]));
  }
  for (const name of ['triangles', 'pixels']) {
    if (name in mark) result[name] = new Uint32Array(bytes(mark[name]));
  }
  return result;
}

const clamped = shade => Math.max(0, Math.min(1, shade));
const withAlpha = (colour, opacity) =>
  `rgba(${[1, 3, 5].map(i => parseInt(colour.slice(i, i + 2), 16))},${opacity})`;
const mapping = scale => ({colorscale: scale.stops.map((at, i) => [at, scale.colours[i]]), cmin: 0, cmax: 1});
const onAxis = (axis, value) => axis.log ? Math.log10(value) : value;

function colourAt(scale, shade) {
  const above = Math.max(1, scale.stops.findIndex(at => at >= clamped(shade)));
  const nearer = scale.stops[above] - shade < shade - scale.stops[above - 1];
  return scale.colours[nearer ? above : above - 1];
}

function markers(mark, scale, theme) {
  const hollow = mark.marker.startsWith('HOLLOW_');
  const name = mark.marker.replace('HOLLOW_', '');
  const paint = scale ? {color: mark.shades, ...mapping(scale)} : {color: mark.colour};
  if (mark.z) {
    return {...paint, symbol: SYMBOLS_3D[name] + (hollow ? '-open' : ''), size: mark.size * (name === 'CROSS' ? 0.25 : 0.6)};
  }
  if (hollow || name === 'CROSS' || name === 'PLUS') {
    const fill = mark.backed ? theme.background : 'rgba(0,0,0,0)';
    return {symbol: SYMBOLS[name], size: mark.size, color: fill, line: {...paint, width: 0.75 * mark.width}};
  }
  return {...paint, symbol: SYMBOLS[name], size: mark.size};
}

// Groups runs of points by their level of colour, with a gap after each.
function byLevel(mark, scale, count, corners) {
  const levels = new Map();
  for (let run = 0; run < count; run++) {
    const points = corners(run);
    if (points.some(i => Number.isNaN(mark.x[i]))) continue;
    const shade = scale ? clamped(points.reduce((sum, i) => sum + mark.shades[i], 0) / points.length) : 0;
    const level = Math.round(shade * LEVELS);
    if (!levels.has(level)) {
      levels.set(level, {x: [], y: [], last: -1, colour: scale ? colourAt(scale, level / LEVELS) : mark.colour});
    }
    const part = levels.get(level);
    const joins = points.length === 2 && part.last === points[0];
    if (!joins && part.x.length) { part.x.push(null); part.y.push(null); }
    for (const i of joins ? points.slice(1) : points) { part.x.push(mark.x[i]); part.y.push(mark.y[i]); }
    part.last = points[points.length - 1];
  }
  return [...levels.values()];
}

function area(x, y, colour, opacity, sealed) {
  return {
    x, y, mode: 'lines', fill: 'toself', fillcolor: withAlpha(colour, opacity), hoverinfo: 'skip',
    line: {width: sealed && opacity === 1 ? 0.6 : 0, color: colour},
  };
}

function lineTraces(mark, scale) {
  const lone = [...mark.x.keys()].filter(i => !Number.isNaN(mark.x[i]) && !Number.isFinite(mark.x[i - 1]) && !Number.isFinite(mark.x[i + 1]));
  const pick = values => values && lone.map(i => values[i]);
  const dots = lone.length === 0 ? [] : [{
    x: pick(mark.x), y: pick(mark.y), z: pick(mark.z), mode: 'markers', opacity: mark.opacity,
    marker: {color: scale ? lone.map(i => colourAt(scale, mark.shades[i])) : mark.colour, size: Math.max(3, 2 * mark.width)},
  }];
  if (mark.z) {
    const dash = mark.dashes.length === 0 ? 'solid' : mark.dashes.length > 2 ? 'dashdot' : mark.dashes[0] ? 'dash' : 'dot';
    const paint = scale ? {color: mark.shades.map(shade => shade || 0), ...mapping(scale)} : {color: mark.colour};
    const line = {...paint, width: 2 * mark.width, dash};
    return [{x: mark.x, y: mark.y, z: mark.z, mode: 'lines', opacity: mark.opacity, line}, ...dots];
  }
  // Plotly's dashes have square ends, where those of the scene are round.
  const dash = mark.dashes.map((length, i) => `${length + (i % 2 ? -1 : 1) * mark.width}px`).join(',') || 'solid';
  const parts = scale ? byLevel(mark, scale, mark.x.length - 1, i => [i, i + 1]) : [mark];
  return [...parts.map(part => ({
    x: part.x, y: part.y, mode: 'lines', opacity: mark.opacity, line: {color: part.colour, width: mark.width, dash},
  })), ...dots];
}

function meshTrace(mark, scale, panel) {
  const corner = k => mark.triangles.filter((_, i) => i % 3 === k);
  const placed = (values, axis) => values.map(value => Number.isNaN(value) ? panel.axes[axis].limits[0] : value);
  const lit = mark.kind === 'Mesh';
  const paint = !scale ? {color: mark.colour} : !lit ? {color: colourAt(scale, mark.shades[0])}
    : {intensity: mark.shades.map(shade => shade || 0), ...mapping(scale), showscale: false};
  return {
    type: 'mesh3d', x: placed(mark.x, 0), y: placed(mark.y, 1), z: placed(mark.z, 2),
    i: corner(0), j: corner(1), k: corner(2), opacity: mark.opacity, ...paint,
    lighting: {
      ambient: lit ? 0.8 : 1, diffuse: lit ? 0.5 : 0, specular: lit ? 0.15 : 0, fresnel: 0, roughness: 0.5,
      facenormalsepsilon: 0, vertexnormalsepsilon: 0,
    },
    lightposition: {x: -5e4, y: 6e4, z: 1e5},
  };
}

function imageTraces(mark, scale, panel) {
  const columns = mark.x.length - 1;
  const rows = mark.y.length - 1;
  if (mark.values) {
    const table = values => Array.from({length: rows}, (_, row) => values.subarray(row * columns, (row + 1) * columns));
    const [zmin, zmax] = scale.axis.limits.map(end => onAxis(scale.axis, end));
    return [{
      type: 'heatmap', x: mark.x, y: mark.y, z: table(mark.values.map(value => onAxis(scale.axis, value))),
      customdata: table(mark.values), colorscale: mapping(scale).colorscale, zmin, zmax, showscale: false,
      opacity: mark.opacity, hoverongaps: false, hovertemplate: '(%{x}, %{y}): %{customdata:.6g}<extra></extra>',
    }];
  }
  if (!mark.z) return [];
  const seen = [...mark.pixels.keys()].filter(cell => mark.pixels[cell] >>> 24);
  const corners = Array.from({length: (columns + 1) * (rows + 1)}, (_, i) => i);
  const triangles = seen.flatMap(cell => {
    const at = cell + Math.floor(cell / columns);
    return [at, at + 1, at + columns + 2, at, at + columns + 2, at + columns + 1];
  });
  const sheet = {
    ...mark, triangles, x: corners.map(i => mark.x[i % (columns + 1)]),
    y: corners.map(i => mark.y[Math.floor(i / (columns + 1))]), z: corners.map(() => mark.z[0]),
  };
  const css = cell => '#' + (mark.pixels[cell] & 0xffffff).toString(16).padStart(6, '0');
  return [{...meshTrace(sheet, null, panel), facecolor: seen.flatMap(cell => [css(cell), css(cell)])}];
}

// An image of given colours in the plane, which Plotly takes as a picture beneath the traces.
function picture(mark, panel) {
  const canvas = Object.assign(document.createElement('canvas'), {width: mark.x.length - 1, height: mark.y.length - 1});
  const data = new ImageData(canvas.width, canvas.height);
  mark.pixels.forEach((argb, cell) => {
    const at = (canvas.height - 1 - Math.floor(cell / canvas.width)) * canvas.width + cell % canvas.width;
    data.data.set([argb >> 16 & 255, argb >> 8 & 255, argb & 255, argb >>> 24], 4 * at);
  });
  canvas.getContext('2d').putImageData(data, 0, 0);
  const [x, y] = [mark.x, mark.y].map((edges, k) => [edges[0], edges.at(-1)].map(end => onAxis(panel.axes[k], end)));
  return {
    source: canvas.toDataURL(), xref: 'x', yref: 'y', x: x[0], y: y[1], sizex: x[1] - x[0], sizey: y[1] - y[0],
    sizing: 'stretch', layer: 'below', opacity: mark.opacity,
  };
}

function annotation(mark, panel, theme) {
  const [x, y, z] = panel.axes.map((axis, k) => onAxis(axis, mark['xyz'[k]][0]));
  const right = {RIGHT: 1, LEFT: -1}[mark.placement] ?? 0;
  const up = {ABOVE: 1, BELOW: -1}[mark.placement] ?? 0;
  return {
    x, y, z, text: mark.text, showarrow: false, textangle: -mark.rotation, opacity: mark.opacity, borderpad: 0,
    xanchor: ['right', 'center', 'left'][right + 1], yanchor: ['top', 'middle', 'bottom'][up + 1],
    xshift: 6 * right, yshift: 3 * up, font: {size: mark.textSize, color: mark.colour},
    bgcolor: withAlpha(theme.background, mark.halo ? 0.7 : 0),
  };
}

function traces(mark, panel, theme) {
  const scale = panel.scales[mark.scale];
  const made = {
    Line: () => lineTraces(mark, scale),
    Points: () => [{x: mark.x, y: mark.y, z: mark.z, mode: 'markers', opacity: mark.opacity, marker: markers(mark, scale, theme)}],
    Band: () => [mark.z ? meshTrace(mark, scale, panel)
      : area(mark.x, mark.y, scale ? colourAt(scale, mark.shades[0]) : mark.colour, mark.opacity, Boolean(scale))],
    Mesh: () => mark.z ? [meshTrace(mark, scale, panel)]
      : byLevel(mark, scale, mark.triangles.length / 3, t => [...mark.triangles.subarray(3 * t, 3 * t + 3)])
        .map(part => area(part.x, part.y, part.colour, mark.opacity, true)),
    Image: () => imageTraces(mark, scale, panel),
    Text: () => [],
  }[mark.kind]();
  return made.map(trace => ({
    type: panel.box ? 'scatter3d' : 'scatter', name: mark.label, meta: {label: mark.label, colour: mark.colour},
    hoverinfo: mark.guide ? 'skip' : (panel.box ? 'x+y+z' : 'x+y') + (mark.label ? '+name' : ''),
    hoverlabel: {namelength: -1}, ...trace,
  }));
}
