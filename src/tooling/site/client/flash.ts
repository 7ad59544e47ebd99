const MOST_AT_ONCE = 200;

const due = new Set<Element>();

/** Outlines an element for a moment. The outline is a box above the app, whose own styles stay as they are. */
export function flash(node: object): void {
  if (!(node instanceof Element) || due.size >= MOST_AT_ONCE) return;
  if (due.size === 0) requestAnimationFrame(drawAll);
  due.add(node);
}

function drawAll(): void {
  const boxes = [...due].map((element) => element.getBoundingClientRect()).filter((box) => box.width + box.height > 0);
  due.clear();
  for (const { left, top, width, height } of boxes) {
    const box = document.body.appendChild(document.createElement('div'));
    box.className = 'arkgrain-flash';
    box.style.cssText = `position:fixed;left:${left}px;top:${top}px;width:${width}px;height:${height}px;z-index:2147483647;
      pointer-events:none;border-radius:3px;outline:2px solid #f59e0b;background:#f59e0b30`;
    box.animate({ opacity: [1, 1, 0] }, 900).onfinish = () => box.remove();
  }
}
