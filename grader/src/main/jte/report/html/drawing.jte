@param Drawing drawing
<figure class="${drawing.table() > 0 ? "ring" : "row"}">
  <figcaption>${drawing.title()}</figcaption>
  @if(drawing.shapes().isEmpty())
    <p class="faint">none</p>
  @else
    <svg role="img" aria-label="${drawing.description()}" width="${drawing.width()}" height="${drawing.height()}" viewBox="0 0 ${drawing.width()} ${drawing.height()}">
      @if(drawing.table() > 0)
        <circle cx="50%" cy="50%" r="${drawing.table()}"></circle>
      @endif
      @for(Drawing.Link link : drawing.links())
        <line x1="${link.from().x()}" y1="${link.from().y()}" x2="${link.to().x()}" y2="${link.to().y()}"></line>
      @endfor
      @for(Drawing.Placed shape : drawing.shapes())
        <g class="${shape.tone()}">
          <title>${shape.description()}</title>
          <rect x="${-shape.halfWidth()}" y="${-shape.halfHeight()}" width="${2 * shape.halfWidth()}" height="${2 * shape.halfHeight()}" rx="${shape.corner()}" transform="translate(${shape.at().x()} ${shape.at().y()}) rotate(${shape.degrees()})"></rect>
          @for(Drawing.Text text : shape.texts())
            <text class="${text.style()}" x="${text.at().x()}" y="${text.at().y()}" text-anchor="${text.anchor()}">${text.text()}</text>
          @endfor
        </g>
      @endfor
    </svg>
  @endif
</figure>
