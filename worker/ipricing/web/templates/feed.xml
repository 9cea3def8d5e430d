<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <id>{{ site }}/feed.atom{{ query_with() }}</id>
  <title>What changed · ipricing</title>
  <updated>{{ updated }}</updated>
  <author><name>ipricing</name></author>
  <link rel="self" href="{{ site }}/feed.atom{{ query_with() }}"/>
  <link href="{{ site }}/events{{ query_with() }}"/>
  {% for id, event in entries %}
  <entry>
    <id>{{ id.urn }}</id>
    <title>{{ event.summary|printable }}</title>
    <updated>{{ event.at }}</updated>
    <category term="{{ event.type }}"/>
    <link href="{{ site }}{{ saas_path(event.saas, event.date) if event.saas else '/operations' }}"/>
  </entry>
  {% endfor %}
</feed>
