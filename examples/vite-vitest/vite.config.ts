import arkgrain from 'arkgrain/vite';
import { defineConfig } from 'vite';

export default defineConfig({ base: './', plugins: [arkgrain()] });
