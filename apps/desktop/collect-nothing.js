// A beforeBuild hook that returns false tells electron-builder that node_modules is provided by other means.
export default () => false;
