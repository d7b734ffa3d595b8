use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit};
use yew::prelude::*;

/// Reports whether the element is in the viewport, initially and on every change. `margin` is a CSS margin that
/// enlarges the viewport.
#[hook]
pub(crate) fn use_visibility(element: &NodeRef, margin: &'static str, onsight: Callback<bool>) {
    let element = element.clone();
    use_effect_with((), move |()| {
        let on_change = Closure::<dyn Fn(Vec<IntersectionObserverEntry>)>::new(move |changes: Vec<_>| {
            for change in &changes {
                onsight.emit(IntersectionObserverEntry::is_intersecting(change));
            }
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin(margin);
        let observer = IntersectionObserver::new_with_options(on_change.as_ref().unchecked_ref(), &options).ok();
        if let Some((observer, element)) = observer.as_ref().zip(element.cast::<Element>()) {
            observer.observe(&element);
        }
        move || drop((observer.inspect(IntersectionObserver::disconnect), on_change))
    });
}
