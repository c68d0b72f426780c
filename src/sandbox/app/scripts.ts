import { functionNamed, type Handler } from "../../packaging/account-ui";

export const resourceUrl = (name: string): string => `/WebResources/${name}`;

/** Loads a script anew each time, as the ribbon and the form of a real app each do. */
export function loadScript(name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const onerror = (): void => {
      reject(new Error(`The web resource ${name} could not be loaded.`));
    };
    document.head.append(
      Object.assign(document.createElement("script"), { src: resourceUrl(name), onload: resolve, onerror }),
    );
  });
}

export async function requireResource(name: string): Promise<void> {
  if (!(await fetch(resourceUrl(name))).ok) throw new Error(`The web resource ${name} could not be loaded.`);
}

export async function callHandler(
  { functionName, library, parameters }: Handler,
  form: Xrm.FormContext,
): Promise<void> {
  const handler = functionNamed(window, functionName);
  if (!handler) throw new Error(`The function ${functionName} is not defined by ${library}.`);
  const values: Readonly<Record<string, unknown>> = {
    PrimaryControl: form,
    ExecutionContext: { getFormContext: () => form },
  };
  await handler(...parameters.map((parameter) => values[parameter]));
}
