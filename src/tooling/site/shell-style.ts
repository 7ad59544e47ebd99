/** The look of the preview's own page. The app runs in a frame, out of its reach. */
export const SHELL_STYLE = `
:root {
  --ground: light-dark(#eceef2, #101216); --panel: light-dark(#fff, #191c22); --line: light-dark(#dde0e7, #2a2e37);
  --ink: light-dark(#1a1d24, #e8eaf0); --muted: light-dark(#646b7a, #939bab); --accent: light-dark(#4f46e5, #a5a1ff);
  --flash: light-dark(#b45309, #fbbf24); --fault: light-dark(#c81e3a, #ff7b8e);
  --mono: 12.5px/1.6 ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }
body { display: flex; flex-direction: column; height: 100vh; font: 14px system-ui, sans-serif; color: var(--ink); background: var(--ground); }
button, select, input { height: 32px; padding: 0 12px; font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
button { cursor: pointer; }
button:hover, select:hover { border-color: var(--muted); }
button[aria-pressed=true] { color: var(--accent); border-color: var(--accent); background: color-mix(in srgb, var(--accent) 10%, var(--panel)); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

nav { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 12px; padding: 10px 16px; background: var(--panel); border-bottom: 1px solid var(--line); }
.logo { font-weight: 700; letter-spacing: -0.02em; color: var(--accent); font-size: 16px; }
h1 { padding-left: 12px; font-size: 14px; font-weight: 600; border-left: 1px solid var(--line); }
.badge, .kind { padding: 2px 8px; font: 11px system-ui, sans-serif; color: var(--muted); background: var(--ground); border-radius: 10px; white-space: nowrap; }
.controls { display: flex; flex-wrap: wrap; gap: 6px; margin-left: auto; }
select { max-width: 260px; }

main { position: relative; display: flex; flex: 1; min-height: 0; }
.stage { display: flex; flex: 1; align-items: safe center; justify-content: safe center; min-width: 0; padding: 16px 0; overflow: auto;
  background: radial-gradient(var(--line) 1px, transparent 1px) 0 0 / 20px 20px; }
.phone { flex: none; height: clamp(480px, 100%, 800px); padding: 10px; background: #0b0c0f; border-radius: 34px; box-shadow: 0 0 0 1.5px #4a4f5a, 0 18px 44px #0004; }
iframe { display: block; width: 360px; height: 100%; border: 0; border-radius: 24px; background: light-dark(#fff, #000); }

.inspector { display: flex; flex-direction: column; gap: 10px; width: min(520px, 50vw); padding: 16px 0 0; background: var(--panel); border-left: 1px solid var(--line); }
.inspector > * { padding: 0 16px; }
header { display: flex; align-items: center; justify-content: space-between; gap: 12px; }
.inspector > header { padding-top: 12px; border-top: 1px solid var(--line); }
h3 { font-size: 13px; font-weight: 600; }
h4 { display: flex; align-items: center; justify-content: space-between; gap: 8px; margin-bottom: 2px; font: var(--mono); font-weight: 600; color: var(--accent); overflow-wrap: anywhere; }
ul { padding: 0; list-style: none; }
li { display: flex; gap: 10px; padding: 1px 8px; font: var(--mono); white-space: nowrap; border-left: 2px solid var(--line); }
li.fresh { border-color: var(--flash); background: color-mix(in srgb, var(--flash) 9%, transparent); }
li.empty { font: 13px/1.7 system-ui, sans-serif; color: var(--muted); }
.place { flex: 1; overflow: hidden; color: var(--muted); text-overflow: ellipsis; }
.count { color: var(--muted); }
.fresh .count { color: var(--flash); }
.update { flex: none; height: 132px; overflow: auto; }
.states { overflow: auto; color: var(--muted); }
.states section { margin-bottom: 14px; color: var(--ink); }

.overlay { position: absolute; top: 16px; right: 16px; width: min(680px, 100% - 32px); max-height: calc(100% - 32px); padding: 16px 20px 20px; overflow: auto;
  background: var(--panel); border: 1px solid var(--line); border-top: 4px solid var(--fault); border-radius: 12px; box-shadow: 0 18px 60px #0005; }
@media (min-width: 1120px) { main:has(.overlay:not([hidden])) .stage { flex: none; width: calc(100% - 712px); } .inspector { margin-left: auto; } }
h2 { font-size: 15px; color: var(--fault); }
article { display: grid; gap: 8px; margin-top: 16px; }
.where { font: var(--mono); color: var(--muted); overflow-wrap: anywhere; }
.where b { color: var(--ink); }
.message { font-size: 15px; line-height: 1.45; overflow-wrap: anywhere; }
pre { display: grid; padding: 10px 0; overflow: auto; font: var(--mono); color: var(--muted); background: var(--ground); border-radius: 8px; }
.faulty { color: var(--ink); background: color-mix(in srgb, var(--fault) 14%, transparent); }
.caret { color: var(--fault); }
.fix { color: var(--muted); white-space: pre-wrap; }
`;
