<graph defaultedgetype="directed"><attributes class="edge"><attribute id="0" title="event"/></attributes>
<nodes><node id="a" label="A" start="2"/><node id="b" label="A" timestamps="&lt;[1, 2.5]&gt;"/></nodes>
<edges><edge source="a" target="b" type="mutual"><spells><spell startopen="1" end="4"/><spell start="3" endopen="9"/></spells></edge>
<edge source="b" target="a" intervals="[1, 2]; [5, Infinity]"/>
<edge source="a" target="c" timestamp="7"><attvalues><attvalue for="0" value="follow"/></attvalues></edge></edges></graph>
