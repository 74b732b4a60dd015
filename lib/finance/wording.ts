export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

export const onOrOff = (isOn: boolean): string => (isOn ? 'on' : 'off');
