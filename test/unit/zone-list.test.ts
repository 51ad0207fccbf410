// Lists of zones as people, registrars and spreadsheets write them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { readZoneList } from '../../src/config/zone-list.ts';
import { workingTree } from '../../src/system/tree.ts';
import { SAVED } from '../lab/saved.ts';
import { folder } from '../lab/shell.ts';

function list(text: string | Buffer) {
  const { zones, faults, note } = readZoneList(workingTree(), join(folder({ list: text }), 'list'));
  return { zones: [...zones.keys()], faults: faults.map(({ place }) => place?.line), note: note?.message };
}

const BOTH = ['a.test.', 'b.test.'];

test('only the zones of a list are read, however it was saved', () => {
  for (const text of [
    'a.test\n# c.test\nb.test ; ours, for now\n',
    'a.test, b.test\n',
    '"a.test"\n"b.test"\n',
    'Domain\na.test\nb.test\n',
    'Domain Name,Status,Exp.Date\na.test,Active,2027-01-01\nb.test,Active,2027-02-01\n',
    'sep=;\nNr.;Domäne;Preis\n1;a.test;9,90\n2;b.test;9,90\n;;\n',
    'Name\tZone\tName servers\nShop\ta.test\tns.host.test\nBlog\tb.test\tns.host.test\n',
    'All our domains,,\n,,\n#,Note,Domain\n1,"one, and\nc.test",a.test\n2,"say ""no""",https://b.test/\n',
    '| Domain | Owner |\n| --- | --- |\n| a.test | x@c.test |\n| b.test | y |\n',
    'Ticket,Domain\n#12,a.test\n# 13,c.test\n#14,b.test\n',
    'Domain,Servers,Note\n#c.test,,\na.test,"ns1.host.test\nns2.host.test\nns3.host.test",x\nb.test,,\n',
    'Domain,Status\na.test,Active\nDomain,Status\nb.test,Active\n',
  ]) {
    for (const [way, save] of Object.entries(SAVED))
      assert.deepEqual(list(save(text)), { zones: BOTH, faults: [], note: undefined }, `${way}: ${text}`);
  }
});

test('top-level domains in a plain list are neither headings nor columns', () => {
  assert.deepEqual(list('se\nzone\na.test\n').zones, ['se.', 'zone.', 'a.test.']);
  assert.deepEqual(list('se, nu, a.test\n').zones, ['se.', 'nu.', 'a.test.']);
  assert.deepEqual(list('se\na.test,b.test\n').zones, ['se.', ...BOTH]);
  assert.deepEqual(list('zone.\na.test\n').zones, ['zone.', 'a.test.']);
});

test('a guess is said, and what is in doubt is refused', () => {
  assert.match(list('zone\na.test\n').note!, /"zone" was taken as a heading/);
  const { zones, note } = list('Tila,Verkkotunnus\nOK,a.test\nOK,b.test\n');
  assert.deepEqual(zones, BOTH);
  assert.match(note!, /only column 2 was read, from line 2/);
  assert.deepEqual(list('Domain,Status\na.test,OK\n,OK\nbad..test,OK\nc.test,OK,d.test\n#N/A,OK\nb.test,OK\n'), {
    zones: BOTH,
    faults: [3, 4, 5, 6],
    note: undefined,
  });
  assert.throws(() => list('a.test,OK,ns.host.test\nb.test,OK,ns.host.test\n'), /list:1: Columns 1 and 3/);
  assert.throws(() => list('Domain,Note\na.test,"open\nb.test,x\n'), /list:2: A quote is left open/);
  assert.deepEqual(list('Domain,Note\na.test,"open\nb.test,"x"\n').faults, [2]);
  assert.match(list('Name,Primary Domain\na.test,b.test\n').note!, /only column 1 was read/);
  assert.throws(() => list('Domain,Status\n"a.test, b.test",OK\n'), /list:2: .*not a zone name/);
  for (const text of ['Domain\n', 'Domain,Status\n']) assert.throws(() => list(text), /names no zone/);
  assert.throws(() => list('["a.test"]'), /JSON/);
  assert.throws(() => list('PK\x03\x04'), /spreadsheet/);
});
