//! Keeps the stages of an evaluation, and computes one again only when a part of the design that it read has changed.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value};

use crate::design::file::Files;
use crate::design::{Design, Reading};
use crate::locale::{Text, text};
use crate::working::{Outcome, Problem};

/// The names of the design's top-level parts that a stage read, itself or through other stages.
type Reads = Vec<&'static str>;

/// Stands among the reads of a stage that depends on the whole design.
const EVERY_PART: &str = "*";

/// Hears what long work is under way, and what fraction of it is done.
type Progress = Rc<dyn Fn(Text, f64)>;

type Kept = Outcome<Rc<dyn Any>>;

#[derive(Clone)]
struct Stage {
    outcome: Kept,
    reads: Reads,
}

/// A design being evaluated. A clone shares what is already computed, so a study can vary one input cheaply.
#[derive(Clone, Default)]
pub struct Session {
    document: Value,
    reading: Reading,
    files: Rc<Files>,
    progress: Option<Progress>,
    stages: RefCell<FxHashMap<(&'static str, usize), Stage>>,
    computing: RefCell<Vec<Reads>>,
}

/// `part!(session, ship)?` is that part of the design, or its first problem. It is the only way to the design, which
/// is how the session knows what each stage depends on.
macro_rules! part {
    ($session:expr, $name:ident) => {
        $session.part(stringify!($name), |design| &design.$name)
    };
}
pub(crate) use part;

impl Session {
    pub fn new(document: Value, files: Files) -> Self {
        let mut session = Self { files: Rc::new(files), ..Self::default() };
        session.update(document);
        session
    }

    pub fn update(&mut self, document: Value) {
        let parts = [&document, &self.document].into_iter().filter_map(Value::as_object).flat_map(Map::keys);
        let altered = parts.filter(|part| document[part] != self.document[part]).cloned().collect();
        self.document = document;
        self.follow(&altered);
    }

    /// As [`Self::update`], given only the parts that differ. A null stands for one that has gone.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn amend(&mut self, parts: Map<String, Value>) {
        let altered = parts.keys().cloned().collect();
        let mut document = if let Value::Object(document) = self.document.take() { document } else { Map::new() };
        document.extend(parts);
        document.retain(|_, part| !part.is_null());
        self.document = document.into();
        self.follow(&altered);
    }

    /// Reads the altered parts again, and drops the stages that rest on them.
    fn follow(&mut self, altered: &FxHashSet<String>) {
        let was_spoilt = self.problems().iter().any(spoils_everything);
        self.reading = std::mem::take(&mut self.reading).again(&self.document, altered);
        let keep = !was_spoilt && !self.problems().iter().any(spoils_everything);
        let changed = |part: &&str| if *part == EVERY_PART { !altered.is_empty() } else { altered.contains(*part) };
        self.stages.get_mut().retain(|_, stage| keep && !stage.reads.iter().any(changed));
    }

    pub fn set_files(&mut self, files: Files) {
        self.files = Rc::new(files);
        self.stages.get_mut().retain(|_, stage| !stage.reads.contains(&"files"));
    }

    /// Every file that was given. A stage must use [`Session::file`], which records the reading.
    pub fn files(&self) -> &Files {
        &self.files
    }

    pub fn on_progress(&mut self, listener: impl Fn(Text, f64) + 'static) {
        self.progress = Some(Rc::new(listener));
    }

    pub fn report_progress(&self, work: impl Into<Text>, fraction: f64) {
        if let Some(listener) = &self.progress {
            listener(work.into(), fraction);
        }
    }

    /// The document as it was given. A stage must not read this, since the reading goes unrecorded.
    pub fn document(&self) -> &Value {
        &self.document
    }

    /// The document, for a stage that depends on all of it.
    pub fn whole_document(&self) -> Outcome<&Value> {
        self.note(&[EVERY_PART, "files"]);
        self.problems().first().map_or(Ok(&self.document), |problem| Err(problem.clone()))
    }

    /// Every field that breaks the schema.
    pub fn problems(&self) -> &[Problem] {
        &self.reading.problems
    }

    pub fn part<T>(&self, name: &'static str, pick: impl FnOnce(&Design) -> &T) -> Outcome<&T> {
        self.note(&[name]);
        let spoils = |problem: &&Problem| spoils_everything(problem) || problem.pointer.split('/').nth(1) == Some(name);
        let problem = self.problems().iter().find(spoils);
        problem.map_or_else(|| Ok(pick(&self.reading.design)), |problem| Err(problem.clone()))
    }

    /// The contents of the file that the field at `pointer` names.
    pub fn file(&self, name: &str, pointer: &str) -> Outcome<&[u8]> {
        self.note(&["files"]);
        let bytes = self.files.get(name).map(Vec::as_slice);
        bytes.ok_or_else(|| Problem::at(pointer, text!("problem.no_file", name = name)))
    }

    /// The outcome of `compute`, kept under a name and an index. It may depend on nothing but those two and what it
    /// reads from the session.
    pub fn stage<T: 'static>(
        &self,
        name: &'static str,
        index: usize,
        compute: impl FnOnce() -> Outcome<T>,
    ) -> Outcome<Rc<T>> {
        let kept = self.kept(name, index, Box::new(|| Ok(Rc::new(compute()?))))?;
        Ok(kept.downcast().expect("each stage has a name of its own"))
    }

    /// The box keeps `compute` out of its caller. A browser compiles whole functions, and would spend its time on work
    /// that is mostly not done again.
    #[inline(never)]
    fn kept(&self, name: &'static str, index: usize, compute: Box<dyn FnOnce() -> Kept + '_>) -> Kept {
        let kept = self.stages.borrow().get(&(name, index)).cloned();
        let stage = kept.unwrap_or_else(|| {
            self.computing.borrow_mut().push(Reads::new());
            let outcome = compute();
            let stage = Stage { outcome, reads: self.computing.borrow_mut().pop().unwrap_or_default() };
            self.stages.borrow_mut().insert((name, index), stage.clone());
            stage
        });
        self.note(&stage.reads);
        stage.outcome
    }

    fn note(&self, parts: &[&'static str]) {
        if let Some(reads) = self.computing.borrow_mut().last_mut() {
            reads.extend(parts);
            reads.sort_unstable();
            reads.dedup();
        }
    }
}

fn spoils_everything(problem: &Problem) -> bool {
    matches!(problem.pointer.as_str(), "" | "/plimsoll")
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use serde_json::json;

    use super::*;
    use crate::design::file::drop_nulls;
    use crate::design::read_sound_parts;

    #[test]
    fn a_stage_is_computed_again_only_when_what_it_read_changes() {
        let runs = Cell::new(0);
        let length = |session: &Session| {
            let inner = || session.stage("inner", 0, || Ok(part!(session, ship)?.as_ref().unwrap().length_m));
            *session.stage("outer", 0, || inner().map(|length| *length).inspect(|_| runs.set(runs.get() + 1))).unwrap()
        };
        let mut session = Session::new(json!({"plimsoll": 1, "ship": {"length_m": 90}}), Files::new());
        assert_eq!((length(&session), runs.get()), (Some(90.0), 1));
        session.update(json!({"plimsoll": 1, "name": "Renamed", "ship": {"length_m": 90}}));
        assert_eq!((length(&session), runs.get()), (Some(90.0), 1));
        session.update(json!({"plimsoll": 1, "name": "Renamed", "ship": {"length_m": 95}}));
        assert_eq!((length(&session), runs.get()), (Some(95.0), 2));
    }

    /// Parts come, go and turn unsound, and the whole document is now and then unreadable.
    #[test]
    fn an_edited_design_reads_as_a_fresh_one_does() {
        let edits = json!([
            {"plimsoll": 1, "name": "A", "ship": {"length_m": 90}, "conditions": [{"kg_m": 5}]},
            {"ship": {"length_m": 95}},
            {"ship": {"length_m": "long"}},
            {"name": "B", "hull": {"kind": "box"}},
            {"ship": {"length_m": 80}, "conditions": null},
            {"plimsoll": 2},
            {"name": null},
            {"plimsoll": 1},
            {"shop": {}},
            {"shop": null, "hull": null},
        ]);
        let (mut amended, mut updated, mut document) = (Session::default(), Session::default(), json!({}));
        for edit in edits.as_array().unwrap() {
            let parts = edit.as_object().unwrap();
            parts.iter().for_each(|(name, part)| document[name] = part.clone());
            drop_nulls(&mut document);
            amended.amend(parts.clone());
            updated.update(document.clone());
            let fresh = read_sound_parts(&document);
            for session in [&amended, &updated] {
                assert_eq!(session.document(), &document);
                assert_eq!((&session.reading.design, session.problems()), (&fresh.0, &fresh.1[..]), "after {edit}");
            }
        }
    }
}
