//! No imports run in a circle, and each layer uses only those before it.

#![cfg(not(target_arch = "wasm32"))]

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::visit::Visit;

/// A module's path below the crate, such as `["sets", "l1"]`.
type Module = Vec<String>;

const LAYERS: [&str; 18] = [
    "error",
    "named",
    "number",
    "linalg",
    "simplex_method",
    "sets",
    "learners",
    "problems",
    "solver",
    "approach",
    "formats",
    "page::run",
    "page::draw",
    "page::lesson",
    "page::shell",
    "page::workbench",
    "page::playground",
    "page::views",
];

/// The paths that a file mentions outside its tests, and what each name that it imports stands for.
#[derive(Default)]
struct Mentions {
    paths: Vec<Module>,
    imported: BTreeMap<String, Module>,
}

impl Mentions {
    fn follow(&mut self, tree: &syn::UseTree, mut path: Module) {
        let name = match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.follow(&step.tree, path);
            }
            syn::UseTree::Group(group) => {
                for tree in &group.items {
                    self.follow(tree, path.clone());
                }
                return;
            }
            syn::UseTree::Glob(_) => return self.paths.push(path),
            syn::UseTree::Name(leaf) => leaf.ident.to_string(),
            syn::UseTree::Rename(leaf) => leaf.ident.to_string(),
        };
        path.push(name.clone());
        self.imported.insert(name, path.clone());
        self.paths.push(path);
    }
}

impl Visit<'_> for Mentions {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let before = self.paths.len();
        self.follow(&item.tree, Vec::new());
        // A re-export only gives a name another address.
        if !matches!(item.vis, syn::Visibility::Inherited) {
            self.paths.truncate(before);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}

    fn visit_item_fn(&mut self, item: &syn::ItemFn) {
        if !item.attrs.iter().any(|attribute| attribute.path().is_ident("test")) {
            syn::visit::visit_item_fn(self, item);
        }
    }
}

fn read_modules(folder: &Path, module: &Module, found: &mut BTreeMap<Module, Mentions>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let is_index = name == "mod" || name == "lib";
        let child = if is_index { module.clone() } else { [&module[..], std::slice::from_ref(&name)].concat() };
        if name == "bin" || name == "tests" {
            continue;
        } else if path.is_dir() {
            read_modules(&path, &child, found);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let mut mentions = Mentions::default();
            mentions.visit_file(&syn::parse_file(&std::fs::read_to_string(&path).unwrap()).unwrap());
            found.insert(child, mentions);
        }
    }
}

/// The file that defines what `path` names in `from`, following re-exports. `None` for other crates and local names.
fn resolve(modules: &BTreeMap<Module, Mentions>, from: &Module, path: &[String]) -> Option<Module> {
    let mut here = from.clone();
    for (index, step) in path.iter().enumerate() {
        let child = [&here[..], std::slice::from_ref(step)].concat();
        match step.as_str() {
            "crate" => here.clear(),
            "super" => here.truncate(here.len() - 1),
            "self" => {}
            _ if modules.contains_key(&child) => here = child,
            _ if index == 0 => return None,
            _ => {
                let origin = modules[&here].imported.get(step).and_then(|origin| resolve(modules, &here, origin));
                return origin.or(Some(here));
            }
        }
    }
    Some(here)
}

fn imports() -> BTreeMap<String, BTreeSet<String>> {
    let mut modules = BTreeMap::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &Vec::new(), &mut modules);
    assert!(modules.len() > 100, "the sources were not found");
    let used_by = |(module, mentions): (&Module, &Mentions)| {
        let used = mentions.paths.iter().filter_map(|path| resolve(&modules, module, path));
        (module.join("::"), used.filter(|used| used != module).map(|used| used.join("::")).collect())
    };
    modules.iter().map(used_by).collect()
}

#[test]
fn no_file_imports_itself_through_others() {
    let mut left = imports();
    loop {
        let users = left.clone();
        // A file that uses none of the rest, or that none of them uses, is on no circle.
        left.retain(|file, used| {
            used.iter().any(|used| users.contains_key(used)) && users.values().any(|used| used.contains(file))
        });
        if left.len() == users.len() {
            break;
        }
    }
    let circles: Vec<_> = left
        .iter()
        .map(|(file, used)| (file, used.iter().filter(|used| left.contains_key(*used)).collect::<Vec<_>>()))
        .collect();
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let layer = |file: &str| LAYERS.iter().position(|layer| file.starts_with(layer));
    for (file, used) in imports() {
        for used in used {
            if let (Some(own), Some(other)) = (layer(&file), layer(&used)) {
                assert!(other <= own, "{file} uses {used}");
            }
        }
    }
}

/// The parts of `page/views` that show or list the other views.
const OF_LESSONS: [&str; 6] = ["article", "demos", "editor", "exercises", "learn", "listing"];

#[test]
fn only_the_lessons_reach_into_other_views() {
    let view = |file: &str| Some(file.strip_prefix("page::views::")?.split("::").next()?.to_string());
    for (file, used) in imports() {
        let Some(own) = view(&file).filter(|own| !OF_LESSONS.contains(&own.as_str())) else { continue };
        assert!(used.iter().filter_map(|used| view(used)).all(|other| other == own), "{file} uses {used:?}");
    }
}
