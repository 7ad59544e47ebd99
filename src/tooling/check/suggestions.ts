/** Whether two names differ by case, by one letter wrong, missing or added, or by two swapped letters. */
export function isSlip(written: string, name: string): boolean {
  if (name.length < 3 || name === written) return false;
  if (name.toLowerCase() === written.toLowerCase()) return true;
  let at = 0;
  while (name[at] === written[at]) at++;
  const restIsSame = (inWritten: number, inName: number): boolean =>
    written.slice(at + inWritten) === name.slice(at + inName);
  const isSwap = name[at] === written[at + 1] && name[at + 1] === written[at] && restIsSame(2, 2);
  return isSwap || restIsSame(1, 1) || restIsSame(0, 1) || restIsSame(1, 0);
}
