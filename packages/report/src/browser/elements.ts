/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Within the picture that holds it, in px. */
export function placeBox(
  { style }: HTMLElement,
  [left, width]: readonly [number, number],
  [top, height]: readonly [number, number],
): void {
  Object.assign(style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}

export function checkbox(
  label: string,
  about: string | undefined,
  checked: boolean,
  onChange: (isTicked: boolean) => void,
): HTMLElement {
  const input = element('input', { type: 'checkbox', checked, onchange: () => onChange(input.checked) });
  return element('label', { className: 'tick' }, input, ` ${label}`, element('small', {}, about ?? ''));
}

type OnChange = (index: number) => void;

export function menu(
  label: string,
  options: readonly string[],
  chosen: number,
  onChange: OnChange,
): HTMLElement {
  const select = element(
    'select',
    { ariaLabel: label },
    ...options.map((text) => element('option', {}, text)),
  );
  select.selectedIndex = chosen;
  select.onchange = () => onChange(select.selectedIndex);
  return element('label', { className: 'control' }, element('span', {}, label), select);
}

export function slider(
  label: string,
  options: readonly string[],
  chosen: number,
  onChange: OnChange,
): HTMLElement {
  const input = element('input', {
    type: 'range',
    min: '0',
    max: String(options.length - 1),
    ariaLabel: label,
  });
  const output = element('output');
  const show = (index: number): void => {
    input.value = String(index);
    input.ariaValueText = output.value = options[index];
  };
  show(chosen);
  input.oninput = () => {
    show(input.valueAsNumber);
    onChange(input.valueAsNumber);
  };
  return element('label', { className: 'control' }, element('span', {}, `${label} `, output), input);
}
