from xml.etree import ElementTree


def read_cap(client, incident):
    """The incident's CAP message, with the namespace taken off its tags."""
    answer = client.get(f"/incidents/{incident}/cap.xml")
    assert answer.status == 200, answer.body
    alert = ElementTree.fromstring(answer.body)
    assert alert.tag == "{urn:oasis:names:tc:emergency:cap:1.2}alert"
    for element in alert.iter():
        element.tag = element.tag.partition("}")[2]
    return alert
