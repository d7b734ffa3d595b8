//! A grid world's values as a heat map, with the policy as arrows.

use crate::linalg::{max, min};
use crate::named::Named;
use crate::page::draw::wording::short;
use crate::page::draw::{Align, Handle, Ink, Point, Scene, Swatch, TEXT_SIZE, point};
use crate::problems::mdp::grid_world::{GridWorld, MOVES, Tile};

/// `values` and `policy` have one entry for each tile that is not a wall, or none while the solver is still loading.
pub(crate) fn grid_world(size: Point, world: &GridWorld, values: &[f64], policy: &[usize]) -> Scene {
    let mut scene = Scene::flat(size);
    let counts = point(world.width as f64, world.height() as f64);
    let side = ((size.x - 12.0) / counts.x).min((size.y - 12.0) / counts.y);
    let (corner, half) = ((size - counts * side) * 0.5, point(side, side) * 0.5 - point(1.5, 1.5));
    let (open, low, high) = (world.open_tiles(), min(values), max(values));
    for (index, &tile) in world.tiles.iter().enumerate() {
        let (row, column) = (index / world.width, index % world.width);
        let centre = corner + point(column as f64 + 0.5, row as f64 + 0.5) * side;
        let mut label = format!("Row {}, column {}: {}", row + 1, column + 1, tile.label());
        match open.binary_search(&index).ok().filter(|_| values.len() == open.len()) {
            _ if tile == Tile::Wall => scene.rectangle(centre - half, centre + half, Ink::Muted, 0.75),
            None => scene.rectangle(centre - half, centre + half, Ink::Gain, 0.05),
            Some(state) => {
                let heat = if high > low { (values[state] - low) / (high - low) } else { 0.0 };
                scene.rectangle(centre - half, centre + half, Ink::Gain, 0.04 + 0.4 * heat);
                let (direction, [down, right]) = MOVES[policy[state]];
                let along = point(right as f64, down as f64) * (0.15 * side).max(7.0);
                let middle = centre - point(0.0, 0.06 * side);
                scene.arrow(middle - along, middle + along, Ink::Text.pen(2.0));
                if side >= 50.0 {
                    scene.text(
                        centre + point(0.0, (0.34 * side).min(0.5 * side - 13.0)),
                        short(values[state]),
                        Align::Middle,
                        TEXT_SIZE,
                        Ink::Text,
                    );
                }
                label += &format!("; value {}, go {direction}", short(values[state]));
            }
        }
        if let Some((text, ink)) = [(Tile::Goal, ("+1", Ink::After)), (Tile::Pit, ("−1", Ink::Loss))]
            .iter()
            .find(|kind| kind.0 == tile)
            .map(|kind| kind.1)
        {
            let inner = half - point(1.5, 1.5);
            scene.outline(
                &[centre - inner, centre + point(inner.x, -inner.y), centre + inner, centre + point(-inner.x, inner.y)],
                ink.pen(3.0),
            );
            scene.text(centre - half + point(5.0, 11.0), text, Align::Start, TEXT_SIZE, Ink::Text);
        }
        scene.handles.push(Handle { id: index, at: centre, radius: 0.48 * side, label, drag_ink: None });
    }
    scene.add_legend_entry(Swatch::Area(Ink::Gain), "value: stronger colour is higher");
    scene.add_legend_entry(Swatch::Line(Ink::Text.pen(2.0)), "the policy");
    scene.description = format!(
        "A grid of {} by {} tiles. Each tile's button gives its value and the policy's move.",
        world.width,
        world.height()
    );
    scene.finish()
}
