export { innerSettings } from "@foresail/core/internal";
