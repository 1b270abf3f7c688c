// Puts a message in place of the app and the element in a browser too old for them.
// ES5, and loaded by itself as well as bundled, so that it runs where the bundles cannot be parsed.
(function () {
  // The first three arrived by Safari 15.4, Chrome 98 and Firefox 98.
  var needs = [window.structuredClone, window.HTMLDialogElement, [].at, window.WebAssembly, window.customElements];
  if (needs.every(Boolean)) return;

  function explain(place) {
    place.textContent = "";
    say(
      place,
      "en",
      "This browser cannot run Jiban. It needs Safari 15.4, Chrome 98, Firefox 98 or later, with WebAssembly on."
    );
    say(
      place,
      "ja",
      "このブラウザでは Jiban を実行できません。Safari 15.4、Chrome 98、Firefox 98 以降で、WebAssembly を有効にしてください。"
    );
  }

  function say(place, language, text) {
    var line = place.appendChild(document.createElement("p"));
    line.lang = language;
    line.textContent = text;
    line.style.margin = "16px";
  }

  ["jiban-app", "jiban-calc"].forEach(function (name) {
    function StandIn() {
      var element = Reflect.construct(HTMLElement, [], StandIn);
      explain(element.attachShadow({ mode: "open" }));
      return element;
    }
    StandIn.prototype = Object.create(HTMLElement.prototype);
    if (!window.customElements) [].forEach.call(document.querySelectorAll(name), explain);
    else if (!customElements.get(name)) customElements.define(name, StandIn);
  });
})();
