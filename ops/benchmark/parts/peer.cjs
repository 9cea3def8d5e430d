// node peer.cjs RESULTS FILE...
// Analyses each file with the Pricing4TS that is installed in the working folder.
// The results go to a file, because the library prints to standard output.

const { writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");

const installed = createRequire(`${process.cwd()}/`);
const { PricingService, retrievePricingFromPath } = installed("pricing4ts/server");

async function main(resultsFile, ...files) {
  const sizes = {};
  const errors = {};
  for (const file of files) {
    try {
      const analytics = await new PricingService(retrievePricingFromPath(file)).getAnalytics();
      sizes[file] = analytics.configurationSpaceSize;
    } catch (error) {
      errors[file] = String(error.message);
    }
  }
  writeFileSync(resultsFile, JSON.stringify({ sizes, errors }));
}

main(...process.argv.slice(2));
