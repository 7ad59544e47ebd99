import { createSignal } from 'solid-js';
import { render } from 'solid-js/web';

function Counter() {
  const [count, setCount] = createSignal(0);
  return (
    <div style="display:grid;justify-items:center;gap:12px;padding:16px">
      <div style="font-size:24px">Count {count()}</div>
      <button onClick={() => setCount(count() + 1)}>Add</button>
    </div>
  );
}

render(Counter, document.body);
