<script>
  let count = $state(0);
</script>

<div style="display:grid;justify-items:center;gap:12px;padding:16px">
  <div style="font-size:24px">Count {count}</div>
  <button onclick={() => count++}>Add</button>
</div>
