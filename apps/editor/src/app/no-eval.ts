import { config } from "zod";

// Must run before any schema is made: zod tries `new Function`, which a content security policy reports.
config({ jitless: true });
