// Runs Azurite for as long as any zhupi command needs it.
//
// Each command holds a connection to a control port. The operating system closes it however the command ends, and when the last
// one is closed, Azurite saves and exits. So commands share one emulator, and one that is killed leaves nothing behind.
//
// Usage: node shared-azurite.js AZURITE_MAIN DATA_FOLDER STATE_FILE
"use strict";
const crypto = require("crypto");
const diagnostics = require("diagnostics_channel");
const fs = require("fs");
const net = require("net");
const path = require("path");

const [azuriteMain, location, stateFile] = process.argv.slice(2);
const services = ["Blob", "Queue", "Table"];
const account = "devstoreaccount1";
const teachersBlobs = new RegExp(`^/${account}/(reviews|rules)/`);
const key = crypto.randomBytes(32).toString("base64");
const endpoints = new Map();
const commands = new Set();
let phase = "starting";
let closedServices = 0;

// Ctrl-C and the like reach the whole process group, but the commands need their storage until they have stopped.
function ignoreSignals() {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.removeAllListeners(signal).on(signal, () => {});
  }
}

function writeState() {
  const connectionString = [`DefaultEndpointsProtocol=http;AccountName=${account};AccountKey=${key}`]
    .concat([...endpoints].map(([service, address]) => `${service}Endpoint=${address}/${account}`))
    .join(";");
  const state = { processId: process.pid, controlPort: control.address().port, connectionString };
  fs.writeFileSync(`${stateFile}.new`, JSON.stringify(state), { mode: 0o600 });
  fs.renameSync(`${stateFile}.new`, stateFile);
}

function greet(command) {
  command.write(`ready ${commands.size}\n`);
}

function stopIfUnused() {
  if (phase === "ready" && commands.size === 0) {
    phase = "stopping";
    process.emit("message", "shutdown");
  }
}

// Azurite appends many blobs to one file and keeps the file while any of them lives, so a deleted essay would stay on the disk.
function eraseDeletedBlobs() {
  const kept = new Map();
  JSON.parse(fs.readFileSync(path.join(location, "__azurite_db_blob__.json"), "utf8"), (name, value) => {
    if (name === "persistency" && value?.id) kept.set(value.id, [...(kept.get(value.id) ?? []), value]);
    return value;
  });
  const folder = path.join(location, "__blobstorage__");
  for (const name of fs.readdirSync(folder)) {
    const file = fs.openSync(path.join(folder, name), "r+");
    let end = 0;
    for (const blob of (kept.get(name) ?? []).sort((a, b) => a.offset - b.offset)) {
      if (blob.offset > end) fs.writeSync(file, Buffer.alloc(blob.offset - end), 0, blob.offset - end, end);
      end = Math.max(end, blob.offset + blob.count);
    }
    if (end < fs.fstatSync(file).size) fs.ftruncateSync(file, end);
    fs.closeSync(file);
  }
}

// Azurite saves only every five seconds. All else can be computed or uploaded again, but not what teachers write, so such a change is
// not answered before it is on the disk: with the blobs' databases, and with the tables' if a batch's row may not be there yet.
function saveBeforeAnsweringTeachers() {
  const Loki = require(require.resolve("lokijs", { paths: [path.dirname(azuriteMain)] }));
  const databases = new Set();
  const autosaveEnable = Loki.prototype.autosaveEnable;
  Loki.prototype.autosaveEnable = function (...settings) {
    if (!path.basename(this.filename).includes("queue")) databases.add(this);
    return autosaveEnable.apply(this, settings);
  };

  const needsSaving = database => database.filename.includes("_db_blob_") || database.autosaveDirty() || database.throttledSavePending;
  const save = database => new Promise((saved, failed) => database.saveDatabase(error => (error ? failed(error) : saved())));
  diagnostics.channel("http.server.request.start").subscribe(({ request, response }) => {
    if (["PUT", "DELETE"].includes(request.method) && teachersBlobs.test(request.url)) {
      const end = response.end.bind(response);
      response.end = (...last) => {
        Promise.all([...databases].filter(needsSaving).map(save)).then(() => end(...last), () => response.destroy());
        return response;
      };
    }
  });
}

// A service that says it has closed may still have its last periodic save under way.
function exitWhenSaved() {
  if (process.getActiveResourcesInfo().some(resource => resource.startsWith("FSReq"))) {
    setTimeout(exitWhenSaved, 10);
  } else {
    eraseDeletedBlobs();
    process.exit(0);
  }
}

// A command that arrives while Azurite is stopping gets no greeting, and like the last to leave it waits for the exit.
const control = net.createServer({ allowHalfOpen: true }, command => {
  const leave = () => {
    commands.delete(command);
    stopIfUnused();
    if (phase !== "stopping") command.destroy();
  };
  commands.add(command);
  command.on("end", leave).on("error", leave).resume();
  if (phase === "ready") greet(command);
});

// Azurite tells the ports that it was given, and that it has saved, only in its log.
console.log = line => {
  const listening = /^Azurite (\w+) service is successfully listening at (\S+)/.exec(line);
  if (listening && endpoints.set(listening[1], listening[2]).size === services.length) {
    setImmediate(() => {
      ignoreSignals();
      writeState();
      phase = "ready";
      commands.forEach(greet);
      stopIfUnused();
    });
  } else if (/^Azurite \w+ service successfully closed/.test(line) && ++closedServices === services.length) {
    exitWhenSaved();
  }
};

ignoreSignals();
process.on("exit", () => fs.rmSync(stateFile, { force: true }));
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});
control.listen(0, "127.0.0.1", () => {
  writeState();
  process.stdout.write("listening\n");
  process.env.AZURITE_ACCOUNTS = `${account}:${key}`;
  // By default an idle connection is closed after five seconds, which on a busy machine fails the request that is just being sent.
  const optionsOf = service => [`--${service}Host`, "127.0.0.1", `--${service}Port`, "0", `--${service}KeepAliveTimeout`, "600"];
  process.argv = [process.argv[0], azuriteMain, "--location", location, "--silent", "--skipApiVersionCheck", "--disableTelemetry"]
    .concat(services.flatMap(service => optionsOf(service.toLowerCase())));
  saveBeforeAnsweringTeachers();
  require(azuriteMain);
});
