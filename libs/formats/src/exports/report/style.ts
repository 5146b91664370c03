import { COLOURS } from '../chart';
import { markup } from '../markup';

export const STYLE = markup`
* { box-sizing: border-box; }
body { margin: 0; background: #f3f6f8; color: #17242d; font: 15px/1.55 system-ui, sans-serif; }
main { max-width: 980px; margin: auto; padding: 40px 20px; }
h1 { margin: 2px 0 8px; font-size: 30px; line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin: 0 0 12px; font-size: 17px; }
p { margin: 0 0 10px; }
.kicker { margin: 0; color: ${COLOURS.main}; font-size: 13px; font-weight: 700; letter-spacing: .06em; text-transform: uppercase; }
.lead { font-size: 17px; }
.note, dt, thead { color: ${COLOURS.muted}; font-size: 13px; }
section, .figures div { min-width: 0; margin-top: 16px; padding: 20px 24px; border: 1px solid ${COLOURS.grid}; border-radius: 10px; background: #fff; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 0 16px; margin: 0; }
.figures div { padding: 14px 20px; }
.figures dd { font-size: 24px; font-weight: 650; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)); gap: 0 16px; }
.facts { margin: 0; }
.facts div { display: flex; align-items: baseline; justify-content: space-between; gap: 24px; padding: 4px 0; border-top: 1px solid ${COLOURS.grid}; }
.facts dt { flex: none; }
.facts dd { font-size: 14px; text-align: right; }
dd { margin: 0; overflow-wrap: anywhere; }
svg { display: block; width: 100%; height: auto; }
svg + * { margin-top: 12px; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 0 4px 18px; border-bottom: 1px solid ${COLOURS.grid}; text-align: right; white-space: nowrap; }
th { padding-left: 0; font-weight: 600; text-align: left; }
thead th { font-weight: 400; }
.wide { width: 50%; min-width: 240px; padding-left: 28px; text-align: left; }
.track { height: 12px; }
.track rect { fill: ${COLOURS.grid}; }
.track path { stroke: ${COLOURS.main}; stroke-width: .7; }
@media print { body { background: none; } main { padding: 0; } section { break-inside: avoid; } }
`;
