import { build, runRestOfCommandLine } from "./workspace.js";

build();
runRestOfCommandLine();
