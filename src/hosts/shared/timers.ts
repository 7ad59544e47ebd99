/** A timeout that does not keep a Node process alive: a clock or a Swiper would never let it end. */
export function backgroundTimeout(task: () => void, delay: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(task, delay);
  (timer as { unref?(): void }).unref?.();
  return timer;
}
