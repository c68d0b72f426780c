import type { Section, Step } from "./step";
import { expand } from "./expand";
import { fetchXml } from "./fetchxml";
import { limitAndPage } from "./limit-and-page";
import { moreFetchXml } from "./more-fetchxml";
import { moreOData } from "./more-odata";
import { order } from "./order";
import { selectAndFilter } from "./select-and-filter";
import { views } from "./views";

/** In the order of the report. The first six hold the 19 blocks of Microsoft's 2017 sample. */
export const sections: readonly Section[] = [
  selectAndFilter,
  order,
  limitAndPage,
  expand,
  fetchXml,
  views,
  moreOData,
  moreFetchXml,
];

export const steps: readonly Step[] = sections.flatMap((section) => section.steps);
