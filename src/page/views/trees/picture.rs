//! One player's strategy as a tree: information sets, their actions, and the sets that can follow each action.

use crate::page::draw::wording::{name, two_decimals, width};
use crate::page::draw::{Align, Handle, Ink, Mark, Point, Scene, Swatch, TEXT_SIZE, point, shortened};
use crate::problems::extensive::Outline;

const ROW_HEIGHT: f64 = 21.0;
const COLUMN_WIDTH: f64 = 170.0;

struct Drawing<'a> {
    outline: &'a Outline,
    strategy: &'a [f64],
    /// The information sets that follow each sequence.
    children: Vec<Vec<usize>>,
    selected: usize,
}

/// The labels of the visible information sets, keyed by their index, and of their actions, keyed by sequence.
struct Labels {
    infosets: Vec<(usize, String)>,
    actions: Vec<(usize, String)>,
}

fn label_of(labels: &[(usize, String)], wanted: usize) -> &str {
    labels.iter().find(|(key, _)| *key == wanted).map_or("", |(_, label)| label.as_str())
}

/// An information set's name without the prefix that names its parent set and action (`known`), which are already drawn
/// to its left.
fn without_parent_prefix<'a>(title: &'a str, known: [&str; 2]) -> &'a str {
    let without = |text: &'a str, part: &str| {
        text.strip_prefix(part)
            .filter(|rest| rest.starts_with([' ', ',']))
            .map(|rest| rest.trim_start_matches([' ', ',', '·']))
    };
    let suffix = without(title, known[0]).map_or(title, |rest| without(rest, known[1]).unwrap_or(rest));
    if suffix.is_empty() { title } else { suffix }
}

impl Drawing<'_> {
    /// The number of rows that an information set occupies when `depth` levels of information sets are shown.
    fn rows(&self, infoset: usize, depth: usize) -> usize {
        self.outline.tree.actions(infoset).map(|sequence| self.rows_after(sequence, depth - 1).max(1)).sum()
    }

    fn rows_after(&self, sequence: usize, depth: usize) -> usize {
        self.children[sequence].iter().filter(|_| depth > 0).map(|&infoset| self.rows(infoset, depth)).sum()
    }

    /// Labels for `depth` levels of information sets, starting at `roots`. They are shortened together, so that
    /// different names stay distinguishable.
    fn labels(&self, roots: &[usize], depth: usize, column_width: f64) -> Labels {
        let (mut infosets, mut titles) = (Vec::new(), Vec::new());
        let (mut sequences, mut actions) = (Vec::new(), Vec::new());
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, [""; 2], depth)).collect();
        while let Some((infoset, known, depth)) = pending.pop() {
            let title = self.outline.infoset_names[infoset].as_str();
            infosets.push(infoset);
            titles.push(without_parent_prefix(title, known));
            for (sequence, action) in self.outline.tree.actions(infoset).zip(self.outline.actions(infoset)) {
                sequences.push(sequence);
                actions.push(action.as_str());
                for &child in self.children[sequence].iter().filter(|_| depth > 1) {
                    pending.push((child, [title, action.as_str()], depth - 1));
                }
            }
        }
        Labels {
            infosets: infosets.into_iter().zip(shortened(&titles, (column_width / 14.0) as usize)).collect(),
            actions: sequences.into_iter().zip(shortened(&actions, (column_width / 20.0) as usize)).collect(),
        }
    }

    /// Draws an information set and its descendants, and returns the position of its node. `corner` is the top left of
    /// its rows, and `cell` is the width of a level and the height of a row.
    fn draw(
        &self,
        scene: &mut Scene,
        labels: &Labels,
        infoset: usize,
        depth: usize,
        [corner, cell]: [Point; 2],
    ) -> Point {
        let (tree, title) = (&self.outline.tree, &self.outline.infoset_names[infoset]);
        let node = corner + point(0.42 * cell.x, 0.5 * cell.y * self.rows(infoset, depth) as f64);
        let mut top = corner.y;
        for (sequence, probability) in tree.actions(infoset).zip(tree.behaviour(infoset, self.strategy)) {
            let rows = self.rows_after(sequence, depth - 1).max(1) as f64;
            let tip = point(node.x + 0.16 * cell.x, top + 0.5 * cell.y * rows);
            scene.stroke(node, tip, Ink::After.pen(0.8 + 5.0 * probability).faded(0.35 + 0.65 * probability));
            let text = format!("{} {}", label_of(&labels.actions, sequence), two_decimals(probability));
            let after = tip + point(12.0 + width(&text, TEXT_SIZE), 0.0);
            scene.text(
                tip + point(7.0, 0.0),
                text,
                Align::Start,
                TEXT_SIZE,
                if probability < 0.005 { Ink::Muted } else { Ink::Text },
            );
            let mut below = top;
            for &child in self.children[sequence].iter().filter(|_| depth > 1) {
                let next = self.draw(scene, labels, child, depth - 1, [point(corner.x + cell.x, below), cell]);
                scene.stroke(after, next - point(8.0, 0.0), Ink::Muted.pen(1.0).dotted());
                below += cell.y * self.rows(child, depth - 1) as f64;
            }
            top += cell.y * rows;
        }
        scene.mark(node, 6.0, Mark::Disc, Ink::Cone, 1.0);
        if infoset == self.selected {
            scene.mark(node, 10.0, Mark::Ring, Ink::Decision, 1.0);
        }
        scene.label(
            node + point(-5.0, -3.0),
            point(-1.0, -0.3),
            label_of(&labels.infosets, infoset),
            TEXT_SIZE,
            Ink::Cone,
        );
        scene.handles.push(Handle {
            id: infoset,
            at: node,
            radius: 12.0,
            label: format!("Show the cone of {title}"),
            drag_ink: None,
        });
        node
    }
}

/// Draws the whole tree if it fits, and otherwise the part that starts at the selected information set.
pub(crate) fn decision_tree(size: Point, outline: &Outline, strategy: &[f64], selected: usize) -> Scene {
    let tree = &outline.tree;
    if selected >= tree.infosets() {
        return Scene::message(size, "This player has no decision to make.");
    }
    let mut children = vec![Vec::new(); tree.sequences()];
    let mut levels = vec![0; tree.sequences()];
    for infoset in 0..tree.infosets() {
        children[tree.parent(infoset)].push(infoset);
        let level = levels[tree.parent(infoset)] + 1;
        levels[tree.actions(infoset)].fill(level);
    }
    let drawing = Drawing { outline, strategy, children, selected };
    let (most_rows, most_depth) = (((size.y - 16.0) / ROW_HEIGHT) as usize, ((size.x / COLUMN_WIDTH) as usize).max(1));
    let full_depth = levels.into_iter().max().unwrap_or(1);
    let is_whole = full_depth <= most_depth && drawing.rows_after(0, full_depth) <= most_rows;
    let (roots, depth) = match (1..=most_depth.min(full_depth))
        .rfind(|&depth| drawing.rows(selected, depth) <= most_rows)
    {
        _ if is_whole => (drawing.children[0].clone(), full_depth),
        Some(depth) => (vec![selected], depth),
        None => {
            return Scene::message(size, "This information set has too many actions to draw. The table lists them.");
        }
    };
    let rows: usize = roots.iter().map(|&root| drawing.rows(root, depth)).sum();
    let cell = point(((size.x - 16.0) / depth as f64).min(340.0), ((size.y - 16.0) / rows as f64).min(48.0));
    let mut corner = (size - point(cell.x * depth as f64, cell.y * rows as f64)) * 0.5;
    let mut scene = Scene::flat(size);
    let labels = drawing.labels(&roots, depth, cell.x);
    for root in roots {
        drawing.draw(&mut scene, &labels, root, depth, [corner, cell]);
        corner.y += cell.y * drawing.rows(root, depth) as f64;
    }
    scene.add_legend_entry(Swatch::Mark(Mark::Disc, Ink::Cone), "an information set");
    scene.add_legend_entry(Swatch::Line(Ink::After.pen(4.0)), "an action; thicker is more probable");
    scene.note = if is_whole {
        "The whole average strategy. Select an information set to see its cone.".into()
    } else {
        format!("The part of the average strategy that starts at “{}”.", name(&outline.infoset_names[selected], 90))
    };
    let probabilities = outline
        .actions(selected)
        .iter()
        .zip(tree.behaviour(selected, strategy))
        .map(|(action, probability)| format!("{action} {}", two_decimals(probability)));
    scene.description = format!(
        "At {}, {} plays: {}.",
        outline.infoset_names[selected],
        outline.player,
        probabilities.collect::<Vec<_>>().join(", ")
    );
    scene.finish()
}
