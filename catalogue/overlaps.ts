/** Whether `whole` sets, among other things, what `part` sets. */
function covers(whole: string, part: string): boolean {
  switch (whole) {
    case 'size':
      return part === 'width' || part === 'height';
    case 'border':
    case 'outline':
      return part.startsWith(whole) && /^(Width|Color|Radius|Style)$/.test(part.slice(whole.length));
    case 'font':
    case 'textFont':
    case 'labelStyle':
      return /^font(Size|Weight|Family|Style)$/.test(part);
    case 'linearGradient':
    case 'sweepGradient':
      return /^(sweep|radial)Gradient$/.test(part);
    case 'radius':
      return part === 'radiusWidth' || part === 'radiusHeight';
    case 'alignContent':
      return part === 'align';
    case 'key':
      return part === 'id';
    default:
      // clip and clipShape, mask and maskShape.
      return part === `${whole}Shape`;
  }
}

/** Whether two attributes set the same thing, so that the later one in a chain must win. */
export function overlaps(a: string, b: string): boolean {
  return a === b || covers(a, b) || covers(b, a);
}
