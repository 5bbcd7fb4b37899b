appId: org.splinewire.editor
productName: Splinewire
directories:
  output: release
  buildResources: resources
files:
  - dist
  - resources/icon.png
# Left to collect the dependencies itself, electron-builder misses some that pnpm links, and drops every examples
# folder. So they come whole from the stage that tooling/tasks/package.js makes.
beforeBuild: ./collect-nothing.js
extraResources:
  - from: release/stage/node_modules
    to: app/node_modules
    filter: ["**", "!**/.bin", "!.*"]
# The plugin bundler is a program of its own, which cannot be started from inside an archive.
asar: false
publish: null
fileAssociations:
  - ext: splinewire
    name: Splinewire graph
    mimeType: application/x-splinewire
    role: Editor
linux:
  target: AppImage
  executableName: splinewire-editor
  category: Science
  artifactName: splinewire-${version}-${arch}.${ext}
mac:
  target: dmg
  category: public.app-category.developer-tools
win:
  target: nsis
  executableName: Splinewire
nsis:
  oneClick: false
  # File associations are installed only for the whole machine.
  perMachine: true
