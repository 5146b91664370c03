/** A colour token as a canvas can use it: only an element's computed style resolves light-dark(). */
export function tokenColour(token: `--${string}`): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.color = `var(${token})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}
