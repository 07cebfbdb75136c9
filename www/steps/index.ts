import type { FunctionComponent } from "preact";
import type { Step } from "../generated/plimsoll";
import { HullForm } from "./Hull";
import { OptimiseForm } from "./Optimise";
import { OverviewForm } from "./Overview";
import { PanelForm } from "./Panel";
import { SectionForm } from "./Section";
import { SizeForm } from "./Size";
import { StabilityForm } from "./Stability";

interface StepEntry {
  Form: FunctionComponent;
  /** The parts of the design whose fields are all on this step. */
  edits: string[];
  /** Its form holds tables, and needs half the page. */
  wide?: boolean;
}

/** The steps in their order. Each has the messages `page.step.<id>` and `page.step.<id>.about`. */
export const STEPS: Record<Step, StepEntry> = {
  overview: { Form: OverviewForm, edits: ["/name"] },
  size: {
    Form: SizeForm,
    edits: ["/size", "/weights", "/ship/type", "/ship/deadweight_t", "/ship/deadweight_coefficient", "/ship/speed_kn"],
  },
  hull: { Form: HullForm, edits: ["/hull", "/ship", "/hydrostatics"] },
  stability: {
    Form: StabilityForm,
    edits: ["/conditions", "/stability", "/loads/wave_height_m", "/loads/wave_length_m"],
  },
  section: { Form: SectionForm, edits: ["/section", "/loads", "/classical", "/ship/block_coefficient"], wide: true },
  panel: { Form: PanelForm, edits: ["/panel"] },
  optimise: { Form: OptimiseForm, edits: ["/optimise", "/prices"] },
};

export const STEP_ORDER = Object.keys(STEPS) as Step[];
