// `tsc -p`, with `skipLibCheck` off for Livery's declarations alone: other packages' fail by themselves.
const path = require('node:path');
const ts = require('typescript');

const project = process.argv[2];
const { config } = ts.readConfigFile(project, ts.sys.readFile);
const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
  config,
  ts.sys,
  path.dirname(project),
);
const program = ts.createProgram(fileNames, { ...options, skipLibCheck: false });
const ours = program
  .getSourceFiles()
  .filter(({ fileName }) => !/\/node_modules\/(?!react-native-livery\/)/.test(fileName));
const diagnostics = [
  ...errors,
  ...program.getOptionsDiagnostics(),
  ...program.getGlobalDiagnostics(),
  ...ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]),
];
process.stdout.write(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
process.exitCode = diagnostics.length ? 1 : 0;
