import { writeFileSync } from "node:fs";
import { fromRoot } from "../../scripts/files";
import { runNode, scratchFolder } from "../support/cli";
import { medians, ms, report } from "./measure";

/** A form script with four calls: OData, one record, FetchXML and an update. Each is checked afresh. */
const script = (number) => `
const COLUMNS = "fullname,jobtitle,emailaddress1";

export async function onLoad${number}(context) {
  const form = context.getFormContext();
  const id = form.data.entity.getId().replace(/[{}]/g, "");
  const { entities } = await Xrm.WebApi.retrieveMultipleRecords(
    "contact",
    \`?$select=\${COLUMNS}&$filter=_parentcustomerid_value eq \${id} and statecode eq 0&$top=${number + 1}\`,
  );
  for (const contact of entities) {
    if (!contact.emailaddress1) form.ui.setFormNotification(contact.fullname + " has no address.", "WARNING", contact.contactid);
  }
  const account = await Xrm.WebApi.retrieveRecord("account", id, "?$select=name,revenue&$expand=primarycontactid($select=" + COLUMNS + ")");
  form.getAttribute("description").setValue(account.primarycontactid?.fullname ?? account.name);
}

export async function onSave${number}(context) {
  const id = context.getFormContext().data.entity.getId();
  const fetchXml = \`<fetch top="${number + 1}">
    <entity name="task">
      <attribute name="subject" />
      <filter><condition attribute="regardingobjectid" operator="eq" value="\${id}" /></filter>
    </entity>
  </fetch>\`;
  try {
    const { entities } = await Xrm.WebApi.retrieveMultipleRecords("task", "?fetchXml=" + encodeURIComponent(fetchXml));
    await Promise.all(entities.map((task) => Xrm.WebApi.updateRecord("task", task.activityid, { prioritycode: 2, description: "Seen" })));
  } catch (error) {
    await Xrm.Navigation.openErrorDialog({ message: error.message });
  }
}
`;

export async function benchLint() {
  const folder = scratchFolder();
  for (let number = 0; number < 500; number++)
    writeFileSync(folder.file(`form${number}.mjs`), script(number));
  const load = (...parts) => `require(${JSON.stringify(fromRoot(...parts))})`;
  const base = `${load("node_modules", "@eslint", "js")}.configs.recommended, { languageOptions: { globals: { Xrm: "readonly" } } }`;
  const lintWith = (name, configs) => {
    writeFileSync(folder.file(name), `module.exports = [${configs}];`);
    return async () => {
      const { code, stdout } = await runNode(
        [fromRoot("node_modules", "eslint", "bin", "eslint.js"), "-c", name, "*.mjs"],
        { cwd: folder.path },
      );
      if (code !== 0 || stdout !== "") throw new Error(stdout.slice(0, 2_000));
    };
  };
  const [withPlugIn, alone] = await medians(
    15,
    lintWith("with.cjs", `${base}, ${load("dist", "eslint.js")}.configs.recommended`),
    lintWith("alone.cjs", base),
  );
  report(
    "ESLint: 500 files, with the plug-in / without",
    withPlugIn / alone,
    "<= 1.5",
    ms(withPlugIn, alone),
  );
  folder.remove();
}
