import { install, runRestOfCommandLine } from "./workspace.js";

install();
runRestOfCommandLine();
