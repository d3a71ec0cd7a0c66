packages:
  - apps/*
  - packages/*
  - tooling/*

allowBuilds:
  node: true
  pnpm: true

disallowWorkspaceCycles: true

# jsPDF wants these for turning HTML into pictures, which the editor never does.
overrides:
  jspdf>canvg: "-"
  jspdf>core-js: "-"
  jspdf>dompurify: "-"
  jspdf>html2canvas: "-"

catalog:
  "@e965/xlsx": 0.20.3
  "@electric-sql/pglite": 0.5.8
  "@fontsource-variable/fraunces": 5.3.0
  "@fontsource-variable/source-sans-3": 5.3.1
  "@mikro-orm/core": 7.2.1
  "@mikro-orm/migrations": 7.2.1
  "@mikro-orm/pglite": 7.2.1
  "@mikro-orm/postgresql": 7.2.1
  "@mikro-orm/sql": 7.2.1
  "@tanstack/react-query": 5.108.7
  "@trpc/client": 11.25.2
  "@trpc/server": 11.25.2
  "@types/node": 24.19.5
  "@types/pg": 8.23.1
  "@types/rbush": 4.0.0
  "@types/react": 19.3.4
  "@types/react-dom": 19.3.0
  "@vitejs/plugin-react": 6.3.1
  axe-core: 4.14.1
  clipper2-ts: 2.0.1
  commander: 15.1.0
  cologne-phonetic: 1.1.1
  cookie: 2.0.2
  csv-parse: 7.0.3
  csv-stringify: 6.9.0
  double-metaphone: 2.0.1
  entities: 9.0.0
  env-paths: 4.0.0
  fast-check: 4.11.0
  fast-xml-parser: 5.12.1
  fflate: 0.8.4
  fs-native-extensions: 1.6.0
  iconv-lite: 0.7.3
  image-meta: 0.3.1
  jspdf: 4.2.1
  kysely: 0.29.6
  lucide-react: 1.93.0
  minisearch: 7.2.0
  p-limit: 7.3.3
  pg: 8.23.0
  playwright-core: 1.66.0
  rate-limiter-flexible: 11.6.2
  rbush: 4.0.1
  react: 19.3.1
  react-dom: 19.3.1
  sirv: 3.0.2
  source-sans: 3.52.0
  svg2pdf.js: 2.8.1
  temporal-polyfill: 1.0.9
  typescript: 7.0.2
  unpdf: 2.2.3
  vite: 8.4.4
  vitest: 5.1.2
  zod: 4.6.7
  zustand: 5.1.0
