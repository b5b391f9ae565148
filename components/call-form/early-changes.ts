/** The controls whose values are no longer those that the server gave them. */
export function earlyChanges(element: HTMLElement): [name: string, value: string | boolean][] {
  return [...element.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')].flatMap((control) => {
    if (control instanceof HTMLSelectElement)
      return control.selectedOptions[0]?.defaultSelected ? [] : [[control.name, control.value]];
    if (control.type === 'checkbox')
      return control.checked === control.defaultChecked ? [] : [[control.name, control.checked]];
    return control.value === control.defaultValue ? [] : [[control.name, control.value] as [string, string | boolean]];
  });
}
