// Widgets, for a page that a server keeps live and for a film that needs none.

const element = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);

function valueAt(widget, step) {
  const [low, high] = widget.limits;
  const share = step / widget.steps;
  const value = widget.log ? low * (high / low) ** share : low + share * (high - low);
  const zero = !widget.log && Math.abs(value) < 1e-12 * (high - low);
  return Math.max(low, Math.min(high, zero ? 0 : Number(value.toPrecision(12))));
}

function stepOf(widget, value) {
  const [low, high] = widget.limits;
  return Math.round(widget.steps * (widget.log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low)));
}

// The inputs of a widget, with functions that read and write its state.
function knob(widget) {
  const [min, max] = widget.limits;
  if (widget.kind === 'SLIDER' || widget.kind === 'RANGE') {
    const inputs = widget.state.split(',').map(() => element('input', {type: 'range', min: 0, max: widget.steps}));
    const read = moved => {
      const overlap = inputs[0].value - inputs.at(-1).value + inputs.length - 1;
      if (overlap > 0) moved.value = Number(moved.value) + (moved === inputs[0] ? -overlap : overlap);
      return inputs.map(input => valueAt(widget, input.value)).join(',');
    };
    return {inputs, read, write: state => state.split(',').forEach((value, k) => inputs[k].value = stepOf(widget, value))};
  }
  if (widget.kind === 'CHECKBOX') {
    const box = element('input', {type: 'checkbox'});
    return {inputs: [box], read: () => String(box.checked), write: state => box.checked = state === 'true'};
  }
  const input = widget.kind === 'DROPDOWN' ? element('select')
    : element('input', widget.kind === 'TEXT' ? {type: 'text'} : {type: 'number', min, max, step: (max - min) / widget.steps});
  widget.choices.forEach((text, value) => input.append(element('option', {text, value})));
  return {inputs: [input], read: () => input.value, write: state => input.value = widget.kind === 'TEXT' ? state : Number(state)};
}

function board(dashboard, states, changed) {
  const panel = element('div', {className: 'controls'});
  panel.style.gridTemplateColumns = `repeat(${dashboard.columns}, auto minmax(120px, 1fr) minmax(5em, auto))`;
  document.body.className = dashboard.side;
  document.body.prepend(panel);
  const knobs = new Map();
  for (const widget of dashboard.widgets.filter(one => one.kind !== 'FIXED')) {
    const own = {...knob(widget), output: element('output')};
    const holder = element('span');
    holder.append(...own.inputs);
    panel.append(element('label', {textContent: widget.label}), holder, own.output);
    for (const input of own.inputs) {
      Object.assign(input, {name: widget.name, ariaLabel: widget.label});
      const report = dragging => {
        states.set(widget.name, own.read(input));
        if (dashboard.update === 'WHILE_DRAGGING' || (dashboard.update === 'ON_RELEASE' && !dragging)) changed();
        else if (widget.shown) own.output.value = states.get(widget.name);
      };
      input.onchange = () => report(false);
      if (input.type === 'range') input.oninput = () => report(true);
    }
    knobs.set(widget.name, own);
  }
  if (dashboard.update === 'ON_REQUEST') panel.append(element('button', {textContent: 'Update', onclick: () => changed()}));
  return knobs;
}

// One request is under way at a time. What changes meanwhile is sent next, so the newest value wins.
async function live() {
  const tab = crypto.randomUUID();
  const states = new Map();
  const main = document.querySelector('main');
  let knobs, waiting, busy;
  const refuse = message => main.dataset.refusal = message;

  async function exchange({click, adopt}) {
    const body = new URLSearchParams([['tab', tab], ...click ? [['click', click]] : [],
      ...adopt ? [] : [...states].map(([name, state]) => ['set.' + name, state])]);
    const response = await fetch('scene', {method: 'POST', body});
    if (response.status === 503) {
      waiting ??= {click, adopt};
      return new Promise(done => setTimeout(done, 200));
    }
    if (!response.ok) return refuse(await response.text());
    const scene = await response.json();
    knobs ??= board(scene.dashboard, states, () => request({}));
    for (const widget of scene.dashboard.widgets.filter(one => knobs.has(one.name))) {
      knobs.get(widget.name).output.value = widget.shown;
      if (adopt || click) {
        states.set(widget.name, widget.state);
        knobs.get(widget.name).write(widget.state);
      }
    }
    delete main.dataset.refusal;
    await show(scene);
  }

  async function request(wanted) {
    waiting = wanted;
    if (busy) return;
    for (busy = true; waiting;) {
      const next = waiting;
      waiting = null;
      await exchange(next).catch(() => refuse('The program no longer answers. Start it again, and open its new address.'));
    }
    busy = false;
  }

  // Plotly covers the page while a button is down, so a click is a press and a release in one place.
  addEventListener('pointerdown', down => addEventListener('pointerup', up => {
    const div = down.target.closest('.nsewdrag')?.closest('.plot');
    if (!div || Math.hypot(up.x - down.x, up.y - down.y) > 3) return;
    const box = down.target.getBoundingClientRect();
    const [x, y] = [div._fullLayout.xaxis.p2d(down.x - box.left), div._fullLayout.yaxis.p2d(down.y - box.top)];
    request({click: [[...main.querySelectorAll('.plot')].indexOf(div), x, y].join(',')});
  }, {once: true, capture: true}), true);

  const revision = () => fetch('revision').then(response => response.text());
  let known = await revision();
  await request({adopt: true});
  const poll = setInterval(async () => {
    const now = await revision().catch(() => clearInterval(poll));
    if (now && now !== known) request({adopt: true});
    known = now;
  }, 1000);
}

function film(scenes, captions, rate) {
  const slider = element('input', {type: 'range', name: 'frame', ariaLabel: 'Frame', min: 0, max: scenes.length - 1, value: 0});
  const play = element('button', {textContent: 'Play'});
  const caption = element('output');
  const panel = element('div', {className: 'controls'});
  panel.style.gridTemplateColumns = 'auto 1fr 10em';
  panel.append(play, slider, caption);
  document.body.className = 'BOTTOM';
  document.body.prepend(panel);
  let timer;
  slider.oninput = () => {
    caption.value = captions[slider.value];
    return show(scenes[slider.value]);
  };
  play.onclick = () => {
    timer = timer ? clearInterval(timer) : setInterval(() => {
      slider.value = (Number(slider.value) + 1) % scenes.length;
      slider.oninput();
    }, 1000 / rate);
    play.textContent = timer ? 'Pause' : 'Play';
  };
  slider.oninput();
}
