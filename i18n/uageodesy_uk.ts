<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
 <context>
  <name>uageodesy</name>
  <message>
   <source>Coordinates</source>
   <translation>Координати</translation>
  </message>
  <message>
   <source>Fitting transformations</source>
   <translation>Визначення трансформувань</translation>
  </message>
  <message>
   <source>Quasigeoid and heights</source>
   <translation>Квазігеоїд і висоти</translation>
  </message>
  <message>
   <source>Gravimetry</source>
   <translation>Гравіметрія</translation>
  </message>
  <message>
   <source>Survey computations</source>
   <translation>Геодезичні обчислення</translation>
  </message>
  <message>
   <source>The run stopped and nothing was changed: {error}</source>
   <translation>Виконання зупинено, нічого не змінено: {error}</translation>
  </message>
  <message>
   <source>The layer “{layer}” was removed from the project, so the run stopped and wrote nothing.</source>
   <translation>Шар «{layer}» вилучено з проєкту, тому виконання зупинено й нічого не записано.</translation>
  </message>
  <message>
   <source>Transformations</source>
   <translation>Трансформування</translation>
  </message>
  <message>
   <source>From the systems</source>
   <translation>За системами</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Прямий</translation>
  </message>
  <message>
   <source>Reverse</source>
   <translation>Зворотний</translation>
  </message>
  <message>
   <source>Typed parameters: ΔX ΔY ΔZ (m), εx εy εz (″), scale (ppm)</source>
   <translation>Введені параметри: ΔX ΔY ΔZ (м), εx εy εz (″), масштаб (ppm)</translation>
  </message>
  <message>
   <source>Direction of the file or the typed parameters</source>
   <translation>Напрямок для файлу або введених параметрів</translation>
  </message>
  <message>
   <source>Transformation file (fitted, NTv2 or tinshift)</source>
   <translation>Файл трансформування (визначений за пунктами, NTv2 або tinshift)</translation>
  </message>
  <message>
   <source>Epoch of ITRF or WGS-84 coordinates (such as 2026.5)</source>
   <translation>Епоха координат ITRF або WGS-84 (наприклад, 2026,5)</translation>
  </message>
  <message>
   <source>Operation</source>
   <translation>Операція</translation>
  </message>
  <message>
   <source>Source system, if the layer's own is wrong or missing</source>
   <translation>Вихідна система, якщо в шарі вона хибна або відсутня</translation>
  </message>
  <message>
   <source>PROJ pipeline</source>
   <translation>Конвеєр PROJ</translation>
  </message>
  <message>
   <source>Accuracy (m)</source>
   <translation>Точність (м)</translation>
  </message>
  <message>
   <source>The operation in words</source>
   <translation>Опис операції</translation>
  </message>
  <message>
   <source>The target system has the epoch {target:g}, but the coordinates stay at {epoch:g}. To move them between epochs, reproject to ETRS89 first, and from there with the new epoch.</source>
   <translation>Цільова система має епоху {target:g}, але координати залишаються на епосі {epoch:g}. Щоб змінити епоху, спершу перетворіть їх в ETRS89, а звідти — з новою епохою.</translation>
  </message>
  <message>
   <source>PROJ pipeline: {pipeline}</source>
   <translation>Конвеєр PROJ: {pipeline}</translation>
  </message>
  <message>
   <source>Point files hold degrees, but {system} has another unit. Use a system in degrees.</source>
   <translation>Файли точок містять градуси, а {system} має іншу одиницю. Скористайтеся системою в градусах.</translation>
  </message>
  <message>
   <source>Semicolon</source>
   <translation>Крапка з комою</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Кома</translation>
  </message>
  <message>
   <source>Tab</source>
   <translation>Табуляція</translation>
  </message>
  <message>
   <source>Spaces</source>
   <translation>Пробіли</translation>
  </message>
  <message>
   <source>DOS (cp866)</source>
   <translation>DOS (cp866)</translation>
  </message>
  <message>
   <source>Ukrainian DOS (cp1125)</source>
   <translation>Українське DOS (cp1125)</translation>
  </message>
  <message>
   <source>Refuse doubtful coordinates</source>
   <translation>Відхиляти сумнівні координати</translation>
  </message>
  <message>
   <source>The transformation leads to bare local coordinates, so the result has no coordinate system.</source>
   <translation>Трансформування веде до умовних координат, тому результат не має системи координат.</translation>
  </message>
  <message>
   <source>Nothing could be transformed.</source>
   <translation>Нічого не вдалося перетворити.</translation>
  </message>
  <message>
   <source>The largest change of area is {change:.2f} m² ({share:.0f} ppm).</source>
   <translation>Найбільша зміна площі — {change:.2f} м² ({share:.0f} ppm).</translation>
  </message>
  <message>
   <source>The whole raster is {reason}.</source>
   <translation>Увесь растр лежить {reason}.</translation>
  </message>
  <message>
   <source>Part of the raster is left out, as it is {reason}.</source>
   <translation>Частину растра пропущено: вона лежить {reason}.</translation>
  </message>
  <message>
   <source>Part of the raster is {reason}.</source>
   <translation>Частина растра лежить {reason}.</translation>
  </message>
  <message>
   <source>Add coordinate columns</source>
   <translation>Додати поля координат</translation>
  </message>
  <message>
   <source>coordinates, columns, latitude, longitude, DMS, geocentric, convergence, scale</source>
   <translation>координати, поля, широта, довгота, градуси мінути секунди, геоцентричні, зближення меридіанів, масштаб</translation>
  </message>
  <message>
   <source>Adds each point's coordinates in any system as fields, and leaves the geometry as it is. Lines and polygons get those of their centroid. The operation is chosen as in “Reproject layer”.
The columns are x_north and y_east; b_deg and l_deg; b_dms and l_dms; h_ellips; x_geoc, y_geoc and z_geoc; gamma and scale. All are on the datum of the chosen system. If none is ticked, the system's own coordinates are added. A prefix keeps the columns of several systems apart.
The height and the geocentric coordinates take Z for an ellipsoidal height, and stay empty where there is none. gamma is the meridian convergence in degrees, positive east of the central meridian: grid bearing = azimuth − gamma. scale is the projection's, on the ellipsoid.</source>
   <translation>Додає координати кожної точки в будь-якій системі як поля, не змінюючи геометрії. Лінії та полігони отримують координати свого центроїда. Операція вибирається так само, як в алгоритмі «Перетворити шар».
Поля: x_north і y_east; b_deg і l_deg; b_dms і l_dms; h_ellips; x_geoc, y_geoc і z_geoc; gamma і scale. Усі вони віднесені до датума вибраної системи. Якщо нічого не позначено, додаються власні координати системи. Префікс дає змогу розрізняти поля кількох систем.
Для висоти й геоцентричних координат Z вважається геодезичною (еліпсоїдальною) висотою; де її немає, вони залишаються порожніми. gamma — зближення меридіанів у градусах, додатне на схід від осьового меридіана: дирекційний кут = азимут − gamma. scale — масштаб проєкції відносно еліпсоїда.</translation>
  </message>
  <message>
   <source>X (north) and Y (east)</source>
   <translation>X (північ) і Y (схід)</translation>
  </message>
  <message>
   <source>B and L in degrees</source>
   <translation>B і L у градусах</translation>
  </message>
  <message>
   <source>B and L in degrees, minutes and seconds</source>
   <translation>B і L у градусах, мінутах і секундах</translation>
  </message>
  <message>
   <source>Ellipsoidal height</source>
   <translation>Геодезична (еліпсоїдальна) висота</translation>
  </message>
  <message>
   <source>Geocentric X, Y and Z</source>
   <translation>Геоцентричні X, Y і Z</translation>
  </message>
  <message>
   <source>Convergence and scale</source>
   <translation>Зближення меридіанів і масштаб</translation>
  </message>
  <message>
   <source>Input layer</source>
   <translation>Вхідний шар</translation>
  </message>
  <message>
   <source>System of the columns, if not the layer's own</source>
   <translation>Система координат для полів, якщо не власна система шару</translation>
  </message>
  <message>
   <source>Columns</source>
   <translation>Поля</translation>
  </message>
  <message>
   <source>Prefix of the fields' names</source>
   <translation>Префікс назв полів</translation>
  </message>
  <message>
   <source>With coordinates</source>
   <translation>З координатами</translation>
  </message>
  <message>
   <source>Features with no Z, or a dummy one, get no height and no geocentric coordinates: {count}.</source>
   <translation>Об'єкти без Z або з фіктивним Z не отримують висоти й геоцентричних координат: {count}.</translation>
  </message>
  <message>
   <source>Features left without coordinates: {count} ({reason}).</source>
   <translation>Об'єктів залишилося без координат: {count} ({reason}).</translation>
  </message>
  <message>
   <source>Features to check: {count} ({reason}).</source>
   <translation>Об'єктів, які слід перевірити: {count} ({reason}).</translation>
  </message>
  <message>
   <source>Local coordinates give only X and Y. Choose a system that is tied to the Earth.</source>
   <translation>Умовні координати дають лише X і Y. Виберіть систему, прив'язану до Землі.</translation>
  </message>
  <message>
   <source>X, Y, convergence and scale need a plane system, such as an MSK or a zone.</source>
   <translation>Для X, Y, зближення меридіанів і масштабу потрібна плоска система, наприклад МСК або зона.</translation>
  </message>
  <message>
   <source>Features with no geometry get empty columns.</source>
   <translation>В об'єктів без геометрії поля залишаються порожніми.</translation>
  </message>
  <message>
   <source>Features that are not single points get the coordinates of their centroid.</source>
   <translation>Об'єкти, що не є окремими точками, отримують координати свого центроїда.</translation>
  </message>
  <message>
   <source>This projection's scale depends on the direction. The column gives it along the meridian.</source>
   <translation>Масштаб цієї проєкції залежить від напрямку. У полі наведено масштаб уздовж меридіана.</translation>
  </message>
  <message>
   <source>Export points</source>
   <translation>Експортувати точки</translation>
  </message>
  <message>
   <source>export, points, catalogue, coordinates, vertices, text, CSV, Excel, xlsx</source>
   <translation>експорт, точки, каталог, координати, вершини, текст, CSV, Excel, xlsx</translation>
  </message>
  <message>
   <source>Writes a catalogue of coordinates as CSV, text or xlsx: name, X (north), Y (east), H and code. The coordinates are the layer's own, so reproject it first for another system. A geographic layer gives B and L, and a geocentric one X, Y and Z. Lines and polygons give their vertices.
Unless you choose others, names and codes come from the fields name and code (or назва and код), and heights from Z, or else from the field h. Without names, the points are numbered. Dummy heights are left empty.
Text that a spreadsheet would run as a formula gets an apostrophe before it, which “Import points” removes. Excel drops the zeros of a name such as 007 when it opens a CSV file, so write xlsx for it.</source>
   <translation>Записує каталог координат у CSV, текстовий файл або xlsx: назва, X (північ), Y (схід), H і код. Координати беруться у власній системі шару, тож для іншої системи спершу перетворіть його. Шар у географічній системі дає B і L, а в геоцентричній — X, Y і Z. Лінії та полігони дають свої вершини.
Якщо не вибрано інших полів, назви й коди беруться з полів name і code (або «назва» і «код»), а висоти — із Z або, коли Z немає, з поля h. Якщо назв немає, точки нумеруються. Фіктивні висоти залишаються порожніми.
Перед текстом, який електронна таблиця виконала б як формулу, ставиться апостроф; алгоритм «Імпортувати точки» його прибирає. Відкриваючи CSV, Excel відкидає нулі в назвах на зразок 007, тому для нього записуйте xlsx.</translation>
  </message>
  <message>
   <source>Field of names</source>
   <translation>Поле назв</translation>
  </message>
  <message>
   <source>Field of heights, in place of Z</source>
   <translation>Поле висот замість Z</translation>
  </message>
  <message>
   <source>Field of codes</source>
   <translation>Поле кодів</translation>
  </message>
  <message>
   <source>Delimiter</source>
   <translation>Роздільник</translation>
  </message>
  <message>
   <source>Decimal comma</source>
   <translation>Десяткова кома</translation>
  </message>
  <message>
   <source>Angles in degrees, minutes and seconds</source>
   <translation>Кути в градусах, мінутах і секундах</translation>
  </message>
  <message>
   <source>Decimals of a metre</source>
   <translation>Знаків після коми (для метрів)</translation>
  </message>
  <message>
   <source>Put east before north</source>
   <translation>Записувати Y (схід) перед X (північ)</translation>
  </message>
  <message>
   <source>Write a header</source>
   <translation>Записати рядок заголовків</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Кодування</translation>
  </message>
  <message>
   <source>File of points</source>
   <translation>Файл точок</translation>
  </message>
  <message>
   <source>Text</source>
   <translation>Текст</translation>
  </message>
  <message>
   <source>Number of points</source>
   <translation>Кількість точок</translation>
  </message>
  <message>
   <source>The layer has no coordinates to write.</source>
   <translation>У шарі немає координат для запису.</translation>
  </message>
  <message>
   <source>Points written in {system}: {count}.</source>
   <translation>Записано точок у системі {system}: {count}.</translation>
  </message>
  <message>
   <source>The names come from {origin}.</source>
   <translation>Назви взято з поля {origin}.</translation>
  </message>
  <message>
   <source>No field of names is chosen, so the points are numbered from 1.</source>
   <translation>Поле назв не вибрано, тому точки пронумеровано від 1.</translation>
  </message>
  <message>
   <source>The heights come from {origin}.</source>
   <translation>Джерело висот: {origin}.</translation>
  </message>
  <message>
   <source>Identify coordinate system</source>
   <translation>Визначити систему координат</translation>
  </message>
  <message>
   <source>identify, unknown, CRS, zone, swapped axes, assign, repair, SK-63, MSK</source>
   <translation>визначити, невідома, система координат, зона, переставлені осі, призначити, виправити, СК-63, МСК</translation>
  </message>
  <message>
   <source>Finds the system of a layer from its bare numbers, whatever its label says. Every system used in Ukraine is tried, also with swapped axes and, for SK-63, with a lost zone prefix. A system fits if it puts the data in Ukraine and in its own zone or region.
The table ranks the systems and shows where each would put the data. The numbers alone cannot tell one MSK from another, so give the region or click near the site. Nothing in the numbers tells SK-42 from USK-2000 in the same zone, or one datum's degrees from another's. The log says when several systems fit.
The repaired layer is a copy with the system assigned, the axes put right and the prefix restored. It is not reprojected. If the likely systems put the data in different places, name the one to assign. If they differ only in datum, the layer keeps its own. Town systems and other local coordinates cannot be identified.</source>
   <translation>Визначає систему координат шару за самими числами, незалежно від призначеної йому. Перевіряються всі системи, вживані в Україні, зокрема з переставленими осями, а для СК-63 — і з утраченим номером зони. Система підходить, якщо дані в ній потрапляють в Україну та в її власну зону чи область.
Таблиця впорядковує системи й показує, куди кожна з них поміщає дані. За самими числами одну МСК від іншої не відрізнити, тож укажіть область або клацніть на карті поблизу об'єкта. Числа не відрізняють також СК-42 від УСК-2000 в тій самій зоні й градуси одного датума від градусів іншого. Якщо підходить кілька систем, про це сказано в журналі.
Виправлений шар — це копія з призначеною системою, правильним порядком осей і відновленим номером зони. Координати при цьому не перетворюються. Якщо ймовірні системи поміщають дані в різні місця, укажіть, яку призначити. Якщо вони різняться лише датумом, шар зберігає свою систему. Міські системи та інші умовні координати визначити неможливо.</translation>
  </message>
  <message>
   <source>Region of the data</source>
   <translation>Область, у якій лежать дані</translation>
  </message>
  <message>
   <source>Not known</source>
   <translation>Невідомо</translation>
  </message>
  <message>
   <source>A place near the data (click on the map)</source>
   <translation>Місце поблизу даних (клацніть на карті)</translation>
  </message>
  <message>
   <source>System for the repaired layer, if not the best</source>
   <translation>Система для виправленого шару, якщо не найкраща</translation>
  </message>
  <message>
   <source>Ranked systems</source>
   <translation>Перелік імовірних систем</translation>
  </message>
  <message>
   <source>Repaired layer</source>
   <translation>Виправлений шар</translation>
  </message>
  <message>
   <source>Best system</source>
   <translation>Найкраща система</translation>
  </message>
  <message>
   <source>The axes are swapped</source>
   <translation>Осі переставлено</translation>
  </message>
  <message>
   <source>The zone prefix that is missing, or 0</source>
   <translation>Відсутній номер зони або 0</translation>
  </message>
  <message>
   <source>Several systems fit</source>
   <translation>Підходить кілька систем</translation>
  </message>
  <message>
   <source>The layer has no coordinates to identify.</source>
   <translation>У шарі немає координат, за якими можна визначити систему.</translation>
  </message>
  <message>
   <source>This QGIS has no map of the regions, so the ranking is rougher than usual.</source>
   <translation>У цьому QGIS немає карти областей, тому оцінка грубіша, ніж зазвичай.</translation>
  </message>
  <message>
   <source>The given place is not in Ukraine. Click on a correct map, or type “longitude, latitude”.</source>
   <translation>Вказане місце не в Україні. Клацніть на правильній карті або введіть «довгота, широта».</translation>
  </message>
  <message>
   <source>No system of Ukraine fits these numbers well. They may be in a town or site system, lie abroad or at sea, mix several systems, or disagree with the hint.</source>
   <translation>Жодна система України не підходить до цих чисел як слід. Можливо, вони задані в міській чи умовній системі, лежать за кордоном або в морі, змішують кілька систем чи суперечать підказці.</translation>
  </message>
  <message>
   <source>The best fit is {system}.</source>
   <translation>Найкраще підходить {system}.</translation>
  </message>
  <message>
   <source>Give the region or click near the site, and compare the places in the table.</source>
   <translation>Вкажіть область або клацніть поблизу об'єкта й порівняйте місця в таблиці.</translation>
  </message>
  <message>
   <source>They put the data in nearly the same place, so only its documents can tell the datum.</source>
   <translation>Вони поміщають дані майже в те саме місце, тож датум можна встановити лише за документами.</translation>
  </message>
  <message>
   <source>Several systems fit, and the numbers cannot tell them apart: {systems}.</source>
   <translation>Підходить кілька систем, і за числами їх не розрізнити: {systems}.</translation>
  </message>
  <message>
   <source>These fit too, but are less likely or give the same result: {systems}.</source>
   <translation>Ці системи теж підходять, але менш імовірні або дають той самий результат: {systems}.</translation>
  </message>
  <message>
   <source>Part of the data lies outside the area of the best system. Check that the layer is all in one.</source>
   <translation>Частина даних лежить поза областю дії найкращої системи. Перевірте, чи весь шар в одній системі.</translation>
  </message>
  <message>
   <source>The layer's own system, {system}, fits its numbers.</source>
   <translation>Власна система шару, {system}, відповідає його числам.</translation>
  </message>
  <message>
   <source>To get a copy with the system assigned and the axes put right, run again with “Repaired layer”.</source>
   <translation>Щоб отримати копію з призначеною системою та правильним порядком осей, запустіть ще раз із результатом «Виправлений шар».</translation>
  </message>
  <message>
   <source>The system to assign does not fit these numbers. Choose one from the table.</source>
   <translation>Система, яку треба призначити, не підходить до цих чисел. Виберіть одну з таблиці.</translation>
  </message>
  <message>
   <source>No system fits, so the layer cannot be repaired. Run without the repaired layer.</source>
   <translation>Жодна система не підходить, тому шар неможливо виправити. Запустіть без виправленого шару.</translation>
  </message>
  <message>
   <source>A repair would be a guess, because these put the data in different places: {systems}. Name the system to assign, or click on the site.</source>
   <translation>Виправляти довелося б навмання, бо ці системи поміщають дані в різні місця: {systems}. Вкажіть, яку систему призначити, або клацніть на місці об'єкта.</translation>
  </message>
  <message>
   <source>The layer was taken for {system}, and repaired accordingly.</source>
   <translation>Прийнято, що система шару — {system}, і його відповідно виправлено.</translation>
  </message>
  <message>
   <source>Import points</source>
   <translation>Імпортувати точки</translation>
  </message>
  <message>
   <source>import, points, catalogue, coordinates, text, CSV, Excel, xlsx, DMS</source>
   <translation>імпорт, точки, каталог, координати, текст, CSV, Excel, xlsx, градуси мінути секунди</translation>
  </message>
  <message>
   <source>Reads a list of points from a text, CSV or xlsx file of up to 32 MB. It finds the encoding, the delimiter, the decimal mark and the columns, with or without a title and a header. The log says what it found, and a doubtful line stops the run with its number and the cause.
X is north and Y is east, unless the header or the numbers say otherwise. Latitude and longitude may be degrees or DMS, and need a geographic system. Geocentric X, Y, Z need a geocentric or geographic system on their datum. Leave the system empty for local or unknown coordinates.
The result has the fields name, h and code, and any other columns as text. Z is the same as h, and other algorithms take it for an ellipsoidal height unless you tell them otherwise. Empty and dummy heights, such as -9999, leave h empty.
To set the columns yourself, list them in order, as in “name east north - h code”. A dash marks a column with no role.</source>
   <translation>Читає список точок із текстового файлу, CSV або xlsx розміром до 32 МБ. Сам визначає кодування, роздільник стовпців, десятковий роздільник і стовпці, з назвою таблиці й заголовками чи без них. Визначене записується в журнал, а сумнівний рядок зупиняє роботу із зазначенням його номера й причини.
X — північ, Y — схід, якщо заголовки або числа не свідчать про інше. Широта й довгота можуть бути в градусах або в градусах, мінутах і секундах; для них потрібна географічна система. Для геоцентричних X, Y, Z потрібна геоцентрична або географічна система на їхньому датумі. Для умовних чи невідомих координат не вказуйте системи.
Результат має поля name, h і code, а решту стовпців — як текст. Z дорівнює h, а інші алгоритми вважають його геодезичною (еліпсоїдальною) висотою, якщо не вказати інакше. Для порожніх і фіктивних висот, як-от -9999, h залишається порожнім.
Щоб задати стовпці самостійно, перелічіть їх по порядку, наприклад «назва схід північ - h код». Риска позначає стовпець без ролі.</translation>
  </message>
  <message>
   <source>Detect</source>
   <translation>Автоматично</translation>
  </message>
  <message>
   <source>Degrees or DMS</source>
   <translation>Градуси або градуси, мінути, секунди</translation>
  </message>
  <message>
   <source>Packed: DD.MMSSsss</source>
   <translation>Злито: ГГ.ММССссс</translation>
  </message>
  <message>
   <source>Packed: DDMMSS.sss</source>
   <translation>Злито: ГГММСС.ссс</translation>
  </message>
  <message>
   <source>Decimal degrees</source>
   <translation>Десяткові градуси</translation>
  </message>
  <message>
   <source>A dummy, unless other heights are near it</source>
   <translation>Фіктивна, якщо немає близьких до неї висот</translation>
  </message>
  <message>
   <source>A dummy</source>
   <translation>Фіктивна</translation>
  </message>
  <message>
   <source>A real height</source>
   <translation>Справжня висота</translation>
  </message>
  <message>
   <source>Point files</source>
   <translation>Файли точок</translation>
  </message>
  <message>
   <source>System of the coordinates</source>
   <translation>Система координат точок</translation>
  </message>
  <message>
   <source>Columns, such as “name north east h code”</source>
   <translation>Стовпці, наприклад «назва північ схід h код»</translation>
  </message>
  <message>
   <source>Sheet of a workbook (name or number)</source>
   <translation>Аркуш книги (назва або номер)</translation>
  </message>
  <message>
   <source>Form of angles</source>
   <translation>Форма запису кутів</translation>
  </message>
  <message>
   <source>A height of 0 is</source>
   <translation>Нульова висота</translation>
  </message>
  <message>
   <source>Leave out lines with errors, and list them</source>
   <translation>Пропускати рядки з помилками й перелічувати їх</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Точки</translation>
  </message>
  <message>
   <source>Points read: {count}.</source>
   <translation>Прочитано точок: {count}.</translation>
  </message>
  <message>
   <source>The points have no system. “Identify coordinate system” can find it from the numbers.</source>
   <translation>Точки не мають системи координат. Алгоритм «Визначити систему координат» може знайти її за числами.</translation>
  </message>
  <message>
   <source>This format has no empty Z, so points without a height have Z = -9999.</source>
   <translation>У цьому форматі Z не може бути порожнім, тому точки без висоти мають Z = -9999.</translation>
  </message>
  <message>
   <source>Imported from {file}.</source>
   <translation>Імпортовано з {file}.</translation>
  </message>
  <message>
   <source>The file holds geocentric X, Y and Z. Choose the geocentric or geographic system that they are in, such as WGS-84, and reproject afterwards.</source>
   <translation>Файл містить геоцентричні X, Y і Z. Виберіть геоцентричну або географічну систему, в якій вони задані, наприклад WGS-84, а потім перетворіть шар.</translation>
  </message>
  <message>
   <source>Pipeline for ogr2ogr, gdalwarp and PostGIS</source>
   <translation>Конвеєр для ogr2ogr, gdalwarp і PostGIS</translation>
  </message>
  <message>
   <source>PROJ, pipeline, ogr2ogr, gdalwarp, PostGIS, cct</source>
   <translation>PROJ, конвеєр, ogr2ogr, gdalwarp, PostGIS, cct</translation>
  </message>
  <message>
   <source>Gives the operation of “Reproject layer” as commands for other programs, so that they reach the same coordinates.
The pipeline for cct and PostGIS (3.4 or later) takes east first. GDAL follows each system's official axis order, so its commands hold a different pipeline: do not mix them up. The commands are quoted for this computer's shell.</source>
   <translation>Подає операцію алгоритму «Перетворити шар» як команди для інших програм, щоб вони дали ті самі координати.
Конвеєр для cct і PostGIS (3.4 або новішої) першою приймає координату на схід. GDAL дотримується офіційного порядку осей кожної системи, тому в його командах інший конвеєр: не плутайте їх. Лапки в командах розставлено для оболонки цього комп'ютера.</translation>
  </message>
  <message>
   <source>Source system</source>
   <translation>Вихідна система</translation>
  </message>
  <message>
   <source>Target system</source>
   <translation>Цільова система</translation>
  </message>
  <message>
   <source>Move ellipsoidal heights to the target's ellipsoid</source>
   <translation>Перерахувати геодезичні висоти на цільовий еліпсоїд</translation>
  </message>
  <message>
   <source>Commands</source>
   <translation>Команди</translation>
  </message>
  <message>
   <source>Pipeline for GDAL's -ct option</source>
   <translation>Конвеєр для параметра GDAL -ct</translation>
  </message>
  <message>
   <source>Keep as they are</source>
   <translation>Залишити без змін</translation>
  </message>
  <message>
   <source>Ellipsoidal: move to the target's ellipsoid</source>
   <translation>Геодезичні: перерахувати на цільовий еліпсоїд</translation>
  </message>
  <message>
   <source>Ellipsoidal to normal</source>
   <translation>Геодезичні в нормальні</translation>
  </message>
  <message>
   <source>Normal to ellipsoidal</source>
   <translation>Нормальні в геодезичні</translation>
  </message>
  <message>
   <source>Reproject layer</source>
   <translation>Перетворити шар</translation>
  </message>
  <message>
   <source>reproject, transform, datum, USK-2000, SK-42, SK-63, MSK, WGS-84, zone</source>
   <translation>перетворення, перепроєктування, трансформування, датум, УСК-2000, СК-42, СК-63, МСК, WGS-84, зона</translation>
  </message>
  <message>
   <source>Moves a vector layer between WGS-84, ETRS89, ITRF, USK-2000, MSK, SK-42, SK-63, town systems and any other system that PROJ knows. Ukrainian systems are linked through USK-2000. The log and the layer's metadata state the operation and its accuracy.
SK-42 and SK-63 are good to 3.5 m unless you give a transformation file: fitted parameters, a field, an NTv2 grid or a tinshift file. It is applied in whichever direction the systems call for.
WGS-84 without an epoch is taken as ITRF2000 at 2005.0. Give the epoch for PPP and other coordinates in today's frame, or they land about 0.6 m off. RTK in a Ukrainian network usually gives ETRS89 or USK-2000, which need no epoch.
Z is an ellipsoidal height unless the choice of heights says otherwise. Normal heights come from the built-in EGM2008, which is good to decimetres, or from your quasigeoid grid.
Arcs, M values and attributes are kept. A feature that cannot be transformed goes to the rejected features with the reason; if that output is skipped, it stays in the result without its geometry.</source>
   <translation>Перетворює векторний шар між WGS-84, ETRS89, ITRF, УСК-2000, МСК, СК-42, СК-63, міськими системами та будь-якою іншою системою, відомою PROJ. Українські системи пов'язано через УСК-2000. Операцію та її точність зазначено в журналі й метаданих шару.
Для СК-42 і СК-63 точність становить 3,5 м, якщо не задано файл трансформування: визначені параметри, поле, сітку NTv2 чи файл tinshift. Його буде застосовано в тому напрямку, якого вимагають системи.
WGS-84 без епохи приймається за ITRF2000 на 2005,0. Для PPP та інших координат у сучасній реалізації задайте епоху, інакше похибка сягне близько 0,6 м. RTK в українській мережі зазвичай дає ETRS89 або УСК-2000, яким епоха не потрібна.
Z — геодезична висота, якщо в параметрі «Висоти (Z)» не вказано інше. Нормальні висоти обчислюються за вбудованою EGM2008 із дециметровою точністю або за вашою сіткою квазігеоїда.
Дуги, значення M і атрибути зберігаються. Об'єкт, який не вдалося перетворити, потрапляє до відхилених із зазначенням причини; якщо цей результат пропущено, об'єкт залишається в шарі без геометрії.</translation>
  </message>
  <message>
   <source>Rejected features</source>
   <translation>Відхилені об'єкти</translation>
  </message>
  <message>
   <source>Heights (Z)</source>
   <translation>Висоти (Z)</translation>
  </message>
  <message>
   <source>Add each polygon's area before and after</source>
   <translation>Додати площу кожного полігона до і після</translation>
  </message>
  <message>
   <source>Reprojected</source>
   <translation>Перетворений шар</translation>
  </message>
  <message>
   <source>Features that could not be transformed</source>
   <translation>Кількість неперетворених об'єктів</translation>
  </message>
  <message>
   <source>The layer holds no polygons, so no areas are checked.</source>
   <translation>У шарі немає полігонів, тому площі не перевіряються.</translation>
  </message>
  <message>
   <source>Heights: {mode}.</source>
   <translation>Висоти: {mode}.</translation>
  </message>
  <message>
   <source>The quasigeoid and the heights' ellipsoid serve normal heights only, and are not used.</source>
   <translation>Квазігеоїд та еліпсоїд висот потрібні лише для нормальних висот, тому їх не використано.</translation>
  </message>
  <message>
   <source>Geocentric coordinates cannot hold a normal height. Use a geographic system.</source>
   <translation>Геоцентричні координати не можуть містити нормальну висоту. Використайте географічну систему.</translation>
  </message>
  <message>
   <source>Geocentric coordinates need Z, and the layer has none. Add it with “Set Z value”.</source>
   <translation>Геоцентричним координатам потрібна Z, а в шарі її немає. Додайте її інструментом «Встановити значення Z».</translation>
  </message>
  <message>
   <source>The layer has no Z, so it has no heights to convert. Add them with “Set Z value”.</source>
   <translation>У шарі немає Z, тож немає й висот для перерахунку. Додайте їх інструментом «Встановити значення Z».</translation>
  </message>
  <message>
   <source>Reproject several layers</source>
   <translation>Перетворити кілька шарів</translation>
  </message>
  <message>
   <source>reproject, batch, project, styles, vector, raster</source>
   <translation>перетворення, пакет, проєкт, стилі, вектор, растр</translation>
  </message>
  <message>
   <source>Moves several vector and raster layers into one system, each with its style. Each becomes a GeoPackage or a GeoTIFF in the output folder, with the style beside it. Heights are kept.
A transformation file serves the layers whose systems it links, and the others take the recommended operation; the log says which. Features that cannot be transformed go to a file of their own. If one layer is refused, nothing is written.</source>
   <translation>Перетворює кілька векторних і растрових шарів в одну систему, кожен з його стилем. Кожен стає файлом GeoPackage або GeoTIFF у теці результатів, поруч зберігається стиль. Висоти не змінюються.
Файл трансформування застосовується до шарів, чиї системи він пов'язує, а решта отримує рекомендовану операцію; це зазначено в журналі. Об'єкти, які не вдалося перетворити, потрапляють в окремий файл. Якщо хоч один шар відхилено, нічого не записується.</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Шари</translation>
  </message>
  <message>
   <source>Open the results in the project</source>
   <translation>Відкрити результати в проєкті</translation>
  </message>
  <message>
   <source>Output folder</source>
   <translation>Тека результатів</translation>
  </message>
  <message>
   <source>Reprojected layers</source>
   <translation>Перетворені шари</translation>
  </message>
  <message>
   <source>The transformation is not on the way from any of these layers to the target.</source>
   <translation>Трансформування не лежить на шляху від жодного з цих шарів до цільової системи.</translation>
  </message>
  <message>
   <source>Only vector layers with geometry and rasters can be reprojected.</source>
   <translation>Перетворити можна лише векторні шари з геометрією та растри.</translation>
  </message>
  <message>
   <source>{layer}: rejected features</source>
   <translation>{layer}: відхилені об'єкти</translation>
  </message>
  <message>
   <source>Reproject raster</source>
   <translation>Перетворити растр</translation>
  </message>
  <message>
   <source>reproject, warp, raster, orthophoto, scanned map, USK-2000, SK-63</source>
   <translation>перетворення, перепроєктування, растр, ортофотоплан, сканована карта, УСК-2000, СК-63</translation>
  </message>
  <message>
   <source>Moves an orthophoto, a scanned map or a DEM by the same operation as “Reproject layer”, so that rasters and vectors stay together. Bands, data type, nodata and palettes are kept.
Pixel values are not converted, so a DEM keeps its heights. If the raster has no nodata value, the empty corners get one that no pixel uses, or a mask.</source>
   <translation>Перетворює ортофотоплан, скановану карту чи ЦМР тією самою операцією, що й «Перетворити шар», тож растри й вектори залишаються суміщеними. Канали, тип даних, значення «немає даних» і палітри зберігаються.
Значення пікселів не перераховуються, тому висоти ЦМР не змінюються. Якщо растр не має значення «немає даних», порожні кути отримують значення, не зайняте жодним пікселем, або маску.</translation>
  </message>
  <message>
   <source>Nearest pixel</source>
   <translation>Найближчий сусід</translation>
  </message>
  <message>
   <source>Bilinear</source>
   <translation>Білінійна</translation>
  </message>
  <message>
   <source>Cubic</source>
   <translation>Кубічна</translation>
  </message>
  <message>
   <source>Average</source>
   <translation>Середнє</translation>
  </message>
  <message>
   <source>Input raster</source>
   <translation>Вхідний растр</translation>
  </message>
  <message>
   <source>Resampling</source>
   <translation>Метод інтерполяції</translation>
  </message>
  <message>
   <source>Pixel size, in the target's units</source>
   <translation>Розмір пікселя в одиницях цільової системи</translation>
  </message>
  <message>
   <source>Enter town key</source>
   <translation>Ввести ключ місцевої системи</translation>
  </message>
  <message>
   <source>Defines a town system from its key, saves the key as a file to share, and adds the system to QGIS's user-defined systems, where every tool can pick it as a source or a target.
The origin is one point known in both systems: X is north and Y is east, with the zone prefix. Give a central meridian if the town has its own. The rotation runs clockwise from grid north on that meridian to the town's X axis, so a town bearing is the grid bearing less the rotation. Give either a scale or the height of the reference surface. Angles are in degrees or DMS.
Keys differ in their sign conventions, so check the result on a point that you know in both systems.</source>
   <translation>Задає місцеву (міську) систему за її ключем, зберігає ключ у файл для обміну й додає систему до користувацьких систем QGIS, де її можна вибрати як вихідну чи цільову в будь-якому інструменті.
Початок — це один пункт, відомий в обох системах: X — на північ, Y — на схід, із номером зони. Задайте осьовий меридіан, якщо місто має власний. Кут повороту відлічується за годинниковою стрілкою від північного напрямку цього осьового меридіана до осі X місцевої системи, тож місцевий дирекційний кут — це дирекційний кут відносно цього меридіана мінус кут повороту. Задайте або масштаб, або висоту поверхні віднесення. Кути — у градусах або в градусах, мінутах і секундах.
Правила знаків у ключах різняться, тому перевірте результат на пункті, відомому в обох системах.</translation>
  </message>
  <message>
   <source>Name of the town system</source>
   <translation>Назва місцевої системи</translation>
  </message>
  <message>
   <source>State system (a zone of SK-42, SK-63 or USK-2000)</source>
   <translation>Державна система (зона СК-42, СК-63 або УСК-2000)</translation>
  </message>
  <message>
   <source>Origin in the state system: X (north, m)</source>
   <translation>Початок у державній системі: X (північ, м)</translation>
  </message>
  <message>
   <source>Origin in the state system: Y (east, m)</source>
   <translation>Початок у державній системі: Y (схід, м)</translation>
  </message>
  <message>
   <source>Origin in the town system: X (north, m)</source>
   <translation>Початок у місцевій системі: X (північ, м)</translation>
  </message>
  <message>
   <source>Origin in the town system: Y (east, m)</source>
   <translation>Початок у місцевій системі: Y (схід, м)</translation>
  </message>
  <message>
   <source>Central meridian, if not the zone's</source>
   <translation>Осьовий меридіан, якщо не зональний</translation>
  </message>
  <message>
   <source>Rotation, clockwise</source>
   <translation>Кут повороту за годинниковою стрілкою</translation>
  </message>
  <message>
   <source>Scale factor</source>
   <translation>Масштабний коефіцієнт</translation>
  </message>
  <message>
   <source>Height of the reference surface (m)</source>
   <translation>Висота поверхні віднесення (м)</translation>
  </message>
  <message>
   <source>Town key file</source>
   <translation>Файл ключа місцевої системи</translation>
  </message>
  <message>
   <source>A town key rests on a Gauss–Krüger zone of SK-42, SK-63 or USK-2000.</source>
   <translation>Ключ місцевої системи спирається на зону Гаусса–Крюгера в СК-42, СК-63 або УСК-2000.</translation>
  </message>
  <message>
   <source>Give either the scale or the height of the reference surface, not both.</source>
   <translation>Задайте або масштаб, або висоту поверхні віднесення, але не те й інше разом.</translation>
  </message>
  <message>
   <source>Load town key</source>
   <translation>Завантажити ключ місцевої системи</translation>
  </message>
  <message>
   <source>Reads a town key that was saved with “Enter town key”, and adds its system to QGIS's user-defined systems. In a model or a script, pass its result on as a source or target system.</source>
   <translation>Читає ключ, збережений алгоритмом «Ввести ключ місцевої системи», і додає його систему до користувацьких систем QGIS. У моделі чи скрипті передайте результат далі як вихідну або цільову систему.</translation>
  </message>
  <message>
   <source>town system, local system, key, user CRS</source>
   <translation>міська система, місцева система, ключ, користувацька система координат</translation>
  </message>
  <message>
   <source>Town keys</source>
   <translation>Ключі місцевих систем</translation>
  </message>
  <message>
   <source>Add to QGIS's user-defined systems</source>
   <translation>Додати до користувацьких систем QGIS</translation>
  </message>
  <message>
   <source>Town system</source>
   <translation>Місцева система</translation>
  </message>
  <message>
   <source>{label}: “{text}” is not an angle.</source>
   <translation>{label}: «{text}» не є кутом.</translation>
  </message>
  <message>
   <source>{name} rests on {datum}. Its origin is at B = {latitude:.6f}°, L = {longitude:.6f}°; scale {scale:.9f}.</source>
   <translation>{name} спирається на {datum}. Початок: B = {latitude:.6f}°, L = {longitude:.6f}°; масштаб {scale:.9f}.</translation>
  </message>
  <message>
   <source>A shapefile cannot hold a rotated system, so save layers in it as GeoPackage.</source>
   <translation>Шейп-файл не може зберегти повернуту систему, тому зберігайте шари в ній як GeoPackage.</translation>
  </message>
  <message>
   <source>QGIS knows the system as “{name}” ({identifier}).</source>
   <translation>У QGIS система має назву «{name}» ({identifier}).</translation>
  </message>
  <message>
   <source>Use in this project</source>
   <translation>Використовувати в цьому проєкті</translation>
  </message>
  <message>
   <source>project, canvas, on the fly, datum transformation, undo</source>
   <translation>проєкт, карта, на льоту, трансформування датума, скасувати</translation>
  </message>
  <message>
   <source>Registers this plugin's operations in the project, so that the map canvas and QGIS's own tools agree with “Reproject layer”. It covers the systems of the project and its layers, WGS-84 and web maps. Name one more system if you will export to it with QGIS's tools. While the plugin is loaded, layers that you add later are covered too.
The operations are saved with the project and work without the plugin, as long as any grid or field file stays where it is. “Undo” puts back the operations that the project had before.</source>
   <translation>Реєструє операції цього плагіна в проєкті, щоб карта й власні інструменти QGIS давали те саме, що «Перетворити шар». Охоплює системи проєкту та його шарів, WGS-84 і вебкарти. Вкажіть ще одну систему, якщо експортуватимете в неї інструментами QGIS. Поки плагін завантажено, охоплюються й шари, додані пізніше.
Операції зберігаються з проєктом і працюють без плагіна, доки файл сітки чи поля залишається на місці. «Скасувати» повертає операції, які проєкт мав раніше.</translation>
  </message>
  <message>
   <source>Action</source>
   <translation>Дія</translation>
  </message>
  <message>
   <source>Register the operations</source>
   <translation>Зареєструвати операції</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Скасувати</translation>
  </message>
  <message>
   <source>One more system to cover</source>
   <translation>Ще одна система</translation>
  </message>
  <message>
   <source>Operations registered</source>
   <translation>Зареєстровано операцій</translation>
  </message>
  <message>
   <source>This algorithm needs an open project.</source>
   <translation>Цьому алгоритму потрібен відкритий проєкт.</translation>
  </message>
  <message>
   <source>The earlier operations are back.</source>
   <translation>Попередні операції відновлено.</translation>
  </message>
  <message>
   <source>Nothing was registered.</source>
   <translation>Нічого не було зареєстровано.</translation>
  </message>
  <message>
   <source>Grids</source>
   <translation>Сітки</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Усі файли</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Звіт</translation>
  </message>
  <message>
   <source>By name</source>
   <translation>За назвою</translation>
  </message>
  <message>
   <source>By nearness</source>
   <translation>За близькістю</translation>
  </message>
  <message>
   <source>The source is a table of pairs</source>
   <translation>Вихідний шар — таблиця пар</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Ні</translation>
  </message>
  <message>
   <source>In the source</source>
   <translation>У вихідних пунктах</translation>
  </message>
  <message>
   <source>In the target</source>
   <translation>У цільових пунктах</translation>
  </message>
  <message>
   <source>In both</source>
   <translation>В обох</translation>
  </message>
  <message>
   <source>Weights</source>
   <translation>Ваги</translation>
  </message>
  <message>
   <source>Standard errors, m</source>
   <translation>СКП, м</translation>
  </message>
  <message>
   <source>Source east (Y, longitude or geocentric X) field</source>
   <translation>Поле вихідної координати на схід (Y, довгота або геоцентрична X)</translation>
  </message>
  <message>
   <source>Source north (X, latitude or geocentric Y) field</source>
   <translation>Поле вихідної координати на північ (X, широта або геоцентрична Y)</translation>
  </message>
  <message>
   <source>Table of pairs: target east (Y, longitude or geocentric X) field</source>
   <translation>Таблиця пар: поле цільової координати на схід (Y, довгота або геоцентрична X)</translation>
  </message>
  <message>
   <source>Table of pairs: target north (X, latitude or geocentric Y) field</source>
   <translation>Таблиця пар: поле цільової координати на північ (X, широта або геоцентрична Y)</translation>
  </message>
  <message>
   <source>Source height (or geocentric Z) field</source>
   <translation>Поле вихідної висоти (або геоцентричної Z)</translation>
  </message>
  <message>
   <source>Table of pairs: target height (or geocentric Z) field</source>
   <translation>Таблиця пар: поле цільової висоти (або геоцентричної Z)</translation>
  </message>
  <message>
   <source>Source field with each point's zone (EPSG code)</source>
   <translation>Поле вихідного шару із зоною кожного пункту (код EPSG)</translation>
  </message>
  <message>
   <source>Source field with each point's role (use, off, plan, height, check)</source>
   <translation>Поле вихідного шару з роллю пункту (так, ні, план, висота, контроль)</translation>
  </message>
  <message>
   <source>Points switched off in plan (names)</source>
   <translation>Пункти, вимкнені в плані (назви)</translation>
  </message>
  <message>
   <source>Points switched off in height (names)</source>
   <translation>Пункти, вимкнені за висотою (назви)</translation>
  </message>
  <message>
   <source>Source field with each point's weight</source>
   <translation>Поле вихідного шару з вагою пункту</translation>
  </message>
  <message>
   <source>The weight field holds</source>
   <translation>Поле ваги містить</translation>
  </message>
  <message>
   <source>Points in the source system</source>
   <translation>Пункти у вихідній системі</translation>
  </message>
  <message>
   <source>Source name field</source>
   <translation>Поле назв вихідних пунктів</translation>
  </message>
  <message>
   <source>Points in the target system</source>
   <translation>Пункти в цільовій системі</translation>
  </message>
  <message>
   <source>Target name field</source>
   <translation>Поле назв цільових пунктів</translation>
  </message>
  <message>
   <source>Match points</source>
   <translation>Зіставляти пункти</translation>
  </message>
  <message>
   <source>Points switched off (names, separated by semicolons)</source>
   <translation>Вимкнені пункти (назви через крапку з комою)</translation>
  </message>
  <message>
   <source>Check points (names, separated by semicolons)</source>
   <translation>Контрольні пункти (назви через крапку з комою)</translation>
  </message>
  <message>
   <source>Greatest distance for matching by nearness, m</source>
   <translation>Найбільша відстань для зіставлення за близькістю, м</translation>
  </message>
  <message>
   <source>Source system, if not the layer's</source>
   <translation>Вихідна система, якщо вона інша, ніж у шару</translation>
  </message>
  <message>
   <source>Target system, if not the layer's</source>
   <translation>Цільова система, якщо вона інша, ніж у шару</translation>
  </message>
  <message>
   <source>Swap east and north</source>
   <translation>Переставити осі</translation>
  </message>
  <message>
   <source>Target field with each point's zone (EPSG code)</source>
   <translation>Поле цільового шару із зоною кожного пункту (код EPSG)</translation>
  </message>
  <message>
   <source>Common points: {count}, from {source} to {target}.</source>
   <translation>Суміщених пунктів: {count}; із {source} у {target}.</translation>
  </message>
  <message>
   <source>Choose the layer of target points, or say that the source is a table of pairs.</source>
   <translation>Виберіть шар цільових пунктів або вкажіть, що вихідний шар — таблиця пар.</translation>
  </message>
  <message>
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <source>Build transformation field</source>
   <translation>Побудувати трансформаційне поле</translation>
  </message>
  <message>
   <source>field, common points, SK-42, USK-2000, TIN, tinshift, NTv2, grid, spline, distortion</source>
   <translation>трансформаційне поле, суміщені пункти, СК-42, УСК-2000, TIN, tinshift, NTv2, сітка, сплайн, деформація</translation>
  </message>
  <message>
   <source>Builds a transformation that follows the local distortions of an old system, from points known in both systems. Any pair of systems will do, local ones too. Heights are not transformed.</source>
   <translation>Будує трансформування, що враховує місцеві деформації старої системи, за пунктами, відомими в обох системах. Підходить будь-яка пара систем, зокрема умовні. Висоти не трансформуються.</translation>
  </message>
  <message>
   <source>By the national method, close points are thinned, each point is compared with its neighbours and blunders are rejected worst first, and every Delaunay triangle gets its own affine transformation. The smooth method fits a thin-plate spline instead, and is usually more accurate. The accuracy comes from cross-validation and from check points. A residual is given minus computed, in metres.</source>
   <translation>За державною методикою близькі пункти проріджуються, кожен пункт порівнюється із сусідніми, грубі похибки відбраковуються, починаючи з найбільшої, а кожен трикутник Делоне отримує власне афінне трансформування. Гладкий метод натомість будує сплайн тонкої пластини і зазвичай точніший. Точність оцінюється перехресною перевіркою та за контрольними пунктами. Залишкове відхилення — це задане мінус обчислене, у метрах.</translation>
  </message>
  <message>
   <source>Give the transformation file to “Reproject layer”, which applies it in either direction. It needs no other file, and is also a PROJ tinshift file. Over 100 000 points are thinned to fit it.</source>
   <translation>Передайте файл трансформування алгоритму «Перетворити шар», який застосує його в будь-якому напрямку. Він не потребує інших файлів і водночас є файлом tinshift для PROJ. Якщо пунктів понад 100 000, їх проріджують, щоб вони вмістилися.</translation>
  </message>
  <message>
   <source>NTv2 and GeoTIFF grids serve other programs, and differ from the field by the stated gridding error. A grid is a rectangle, so it also shifts points outside the network, where its error is unknown.</source>
   <translation>Сітки NTv2 і GeoTIFF призначені для інших програм і відрізняються від поля на вказану похибку сітки. Сітка прямокутна, тому зміщує й точки поза мережею, де її похибка невідома.</translation>
  </message>
  <message>
   <source>Triangles (the national method)</source>
   <translation>Трикутники (державна методика)</translation>
  </message>
  <message>
   <source>Smooth (thin-plate spline)</source>
   <translation>Гладкий (сплайн тонкої пластини)</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Метод</translation>
  </message>
  <message>
   <source>Thin points closer than, m</source>
   <translation>Відстань проріджування пунктів, м</translation>
  </message>
  <message>
   <source>Compare with neighbours within, m</source>
   <translation>Порівнювати із сусідніми в радіусі, м</translation>
  </message>
  <message>
   <source>Reject above, m (0 keeps every point)</source>
   <translation>Допуск відбракування, м (0 залишає всі пункти)</translation>
  </message>
  <message>
   <source>Outside the network</source>
   <translation>Поза мережею</translation>
  </message>
  <message>
   <source>Margin outside the network, m</source>
   <translation>Ширина смуги поза мережею, м</translation>
  </message>
  <message>
   <source>Grid step, ″ (automatic if not set)</source>
   <translation>Крок сітки, ″ (автоматичний, якщо не задано)</translation>
  </message>
  <message>
   <source>Transformation file</source>
   <translation>Файл трансформування</translation>
  </message>
  <message>
   <source>NTv2 grid</source>
   <translation>Сітка NTv2</translation>
  </message>
  <message>
   <source>PROJ GeoTIFF grid</source>
   <translation>Сітка PROJ GeoTIFF</translation>
  </message>
  <message>
   <source>Rejected points</source>
   <translation>Відбраковані пункти</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Залишкові відхилення</translation>
  </message>
  <message>
   <source>Triangles</source>
   <translation>Трикутники</translation>
  </message>
  <message>
   <source>Expected error</source>
   <translation>Очікувана похибка</translation>
  </message>
  <message>
   <source>RMS error in position, m</source>
   <translation>СКП положення, м</translation>
  </message>
  <message>
   <source>Cross-validation RMS north, m</source>
   <translation>СКП перехресної перевірки на північ, м</translation>
  </message>
  <message>
   <source>Cross-validation RMS east, m</source>
   <translation>СКП перехресної перевірки на схід, м</translation>
  </message>
  <message>
   <source>Points used</source>
   <translation>Використано пунктів</translation>
  </message>
  <message>
   <source>Points rejected</source>
   <translation>Відбраковано пунктів</translation>
  </message>
  <message>
   <source>Largest gridding error, m</source>
   <translation>Найбільша похибка сітки, м</translation>
  </message>
  <message>
   <source>The grid has a step of {step:g}″. Its gridding error is {rms:.4f} m RMS, and at most {largest:.4f} m.</source>
   <translation>Крок сітки — {step:g}″. Її похибка: СКП {rms:.4f} м, щонайбільше {largest:.4f} м.</translation>
  </message>
  <message>
   <source>A grid is a rectangle, so it also shifts points outside the network, where its error is unknown.</source>
   <translation>Сітка прямокутна, тому зміщує й точки поза мережею, де її похибка невідома.</translation>
  </message>
  <message>
   <source>The grid is too coarse to keep the field's accuracy. Choose a smaller step.</source>
   <translation>Сітка надто рідка, щоб зберегти точність поля. Виберіть менший крок.</translation>
  </message>
  <message>
   <source>In places the grid departs from the field by up to {largest:.3f} m, most near B {latitude:.4f}°, L {longitude:.4f}°. It cannot follow triangles thinner than its cells, which lie mainly along the network's edge. Use the transformation file there.</source>
   <translation>Подекуди сітка відхиляється від поля на величину до {largest:.3f} м, найбільше поблизу B {latitude:.4f}°, L {longitude:.4f}°. Вона не відтворює трикутників, вужчих за її комірки, а такі лежать переважно вздовж краю мережі. Там користуйтеся файлом трансформування.</translation>
  </message>
  <message>
   <source>Both systems have the same datum, so programs cannot tell from the grid which way it leads.</source>
   <translation>Обидві системи мають той самий датум, тому програми не визначать за сіткою напрямок трансформування.</translation>
  </message>
  <message>
   <source>Fit Helmert parameters</source>
   <translation>Визначити параметри Гельмерта</translation>
  </message>
  <message>
   <source>helmert,seven parameters,bursa-wolf,molodensky-badekas,affine,common points,towgs84,datum</source>
   <translation>гельмерт,сім параметрів,бурса-вольф,молоденський-бадекас,афінне,суміщені пункти,towgs84,датум,helmert</translation>
  </message>
  <message>
   <source>Fits a transformation to points known in two systems, by least squares. The result is a file that “Reproject layer” applies in either direction, with residuals and a report.</source>
   <translation>Визначає параметри трансформування за пунктами, відомими у двох системах, методом найменших квадратів. Результат — файл, який алгоритм «Перетворити шар» застосовує в обох напрямках, а також залишкові відхилення та звіт.</translation>
  </message>
  <message>
   <source>Points may be geographic, projected, geocentric or local (no CRS). They match by name, whatever its case, spaces or Latin and Cyrillic look-alikes; by nearness; or as rows of one table. Points with another zone's prefix are brought to their layer's zone.</source>
   <translation>Координати пунктів можуть бути геодезичними, плоскими, геоцентричними або умовними (без системи координат). Пункти зіставляються за назвою, незалежно від регістру, пробілів і схожих латинських та кириличних літер; за близькістю; або як рядки однієї таблиці. Пункти з номером іншої зони перераховуються в зону свого шару.</translation>
  </message>
  <message>
   <source>Z is taken as the ellipsoidal height. Old catalogues hold normal heights: for those, set “Heights” to fit on position alone. A point with no height is always fitted on position.</source>
   <translation>Z вважається геодезичною (еліпсоїдальною) висотою. Старі каталоги містять нормальні висоти: для них виберіть у параметрі «Висоти» варіант «Нормальні або невідомі: лише в плані». Пункт без висоти завжди бере участь лише в плані.</translation>
  </message>
  <message>
   <source>Shifts are in metres, rotations in seconds in the coordinate frame convention, and the scale in ppm. In a plane model TX is east and TY is north. A residual is the target minus the transformed source. Parameters to hold fixed are tx, ty, tz, rx, ry, rz, scale, scale_north, shear, da and de2.</source>
   <translation>Зсуви подано в метрах, повороти — в секундах за правилом повороту системи координат (coordinate frame), масштаб — у ppm. У плоскій моделі TX — на схід, TY — на північ. Залишкове відхилення — це цільові координати мінус трансформовані вихідні. Зафіксувати можна параметри tx, ty, tz, rx, ry, rz, scale, scale_north, shear, da і de2.</translation>
  </message>
  <message>
   <source>Blunders are named, and left out only if you ask. The parameters hold only in the area of the points. Where the old network is distorted, build a transformation field instead.</source>
   <translation>Пункти з грубими похибками буде названо, але вилучено лише на вашу вимогу. Параметри чинні тільки в районі пунктів. Якщо стара мережа деформована, побудуйте натомість трансформаційне поле.</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Модель</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Висоти</translation>
  </message>
  <message>
   <source>Leave out the blunders that are found</source>
   <translation>Вилучати знайдені грубі похибки</translation>
  </message>
  <message>
   <source>Parameters held fixed (such as scale=0; rz=1.5)</source>
   <translation>Зафіксовані параметри (наприклад, scale=0; rz=1.5)</translation>
  </message>
  <message>
   <source>Estimate the source's Δa and Δe² in place of the scale</source>
   <translation>Визначати Δa і Δe² вихідного еліпсоїда замість масштабу</translation>
  </message>
  <message>
   <source>Weight of a height relative to a position</source>
   <translation>Вага висоти відносно планового положення</translation>
  </message>
  <message>
   <source>Significance of the blunder search (0 for none)</source>
   <translation>Рівень значущості пошуку грубих похибок (0 — не шукати)</translation>
  </message>
  <message>
   <source>Plane models: do not bring the source to the target's zone</source>
   <translation>Плоскі моделі: не перераховувати вихідні пункти в цільову зону</translation>
  </message>
  <message>
   <source>Table of parameters</source>
   <translation>Таблиця параметрів</translation>
  </message>
  <message>
   <source>Error of unit weight σ₀</source>
   <translation>СКП одиниці ваги σ₀</translation>
  </message>
  <message>
   <source>Accuracy, m</source>
   <translation>Точність, м</translation>
  </message>
  <message>
   <source>Number of blunders found</source>
   <translation>Кількість знайдених грубих похибок</translation>
  </message>
  <message>
   <source>Z is the ellipsoidal height</source>
   <translation>Z — геодезична висота</translation>
  </message>
  <message>
   <source>Normal or unknown: fit on position alone</source>
   <translation>Нормальні або невідомі: лише в плані</translation>
  </message>
  <message>
   <source>Shift {name}, m</source>
   <translation>Зсув {name}, м</translation>
  </message>
  <message>
   <source>Rotation {name}, ″ (coordinate frame)</source>
   <translation>Поворот {name}, ″ (coordinate frame)</translation>
  </message>
  <message>
   <source>Scale, ppm</source>
   <translation>Масштаб, ppm</translation>
  </message>
  <message>
   <source>Δa, m</source>
   <translation>Δa, м</translation>
  </message>
  <message>
   <source>Residuals in metres: the target minus the transformed source.</source>
   <translation>Залишкові відхилення в метрах: цільові координати мінус трансформовані вихідні.</translation>
  </message>
  <message>
   <source>Molodensky's first correction needs a DEM.</source>
   <translation>Для першої поправки Молоденського потрібна ЦМР.</translation>
  </message>
  <message>
   <source>Given values, on GRS80</source>
   <translation>Задані значення, у системі GRS80</translation>
  </message>
  <message>
   <source>Less the model</source>
   <translation>Після вилучення моделі</translation>
  </message>
  <message>
   <source>Residual gravity</source>
   <translation>Залишкова сила тяжіння</translation>
  </message>
  <message>
   <source>Global model</source>
   <translation>Глобальна модель</translation>
  </message>
  <message>
   <source>Less the residual terrain</source>
   <translation>Після вилучення залишкового рельєфу</translation>
  </message>
  <message>
   <source>Residual terrain</source>
   <translation>Залишковий рельєф</translation>
  </message>
  <message>
   <source>After screening</source>
   <translation>Після відбракування</translation>
  </message>
  <message>
   <source>Cell means</source>
   <translation>Середні в комірках</translation>
  </message>
  <message>
   <source>Gravimetric quasigeoid</source>
   <translation>Гравіметричний квазігеоїд</translation>
  </message>
  <message>
   <source>Gravity stations: “{layer}”.</source>
   <translation>Гравіметричні пункти: «{layer}».</translation>
  </message>
  <message>
   <source>ζ is counted from the WGS-84/GRS80 ellipsoid, and is tied to no benchmarks.</source>
   <translation>ζ відлічено від еліпсоїда WGS-84/GRS80 і не прив'язано до реперів.</translation>
  </message>
  <message>
   <source>Gravity, mGal</source>
   <translation>Сила тяжіння, мГал</translation>
  </message>
  <message>
   <source>Stations too far from the extent to matter: {count}.</source>
   <translation>Пунктів, надто далеких від охоплення, щоб вплинути на результат: {count}.</translation>
  </message>
  <message>
   <source>The heights are taken as heights over the WGS-84/GRS80 ellipsoid, as GNSS gives them, although the layer's system is on the Krasovsky ellipsoid.</source>
   <translation>Висоти взято як висоти над еліпсоїдом WGS-84/GRS80, як їх дає GNSS, хоча система шару — на еліпсоїді Красовського.</translation>
  </message>
  <message>
   <source>Observed gravity is about 980 000 mGal, and these values are about {value:.6g}. Check the field and its unit.</source>
   <translation>Виміряна сила тяжіння становить близько 980 000 мГал, а ці значення — близько {value:.6g}. Перевірте поле та його одиниці.</translation>
  </message>
  <message>
   <source>Stations not used, since their values cannot be gravity in mGal: {count}.</source>
   <translation>Пунктів не використано, бо їхні значення не можуть бути силою тяжіння в мГал: {count}.</translation>
  </message>
  <message>
   <source>Residual terrain from the DEM “{layer}”, on cells of {cell:.0f} m, at {density:g} kg/m³.</source>
   <translation>Залишковий рельєф за ЦМР «{layer}», комірки {cell:.0f} м, густина {density:g} кг/м³.</translation>
  </message>
  <message>
   <source>The DEM is hardly finer than the global model, so the residual terrain adds little.</source>
   <translation>ЦМР майже не детальніша за глобальну модель, тож залишковий рельєф дає мало.</translation>
  </message>
  <message>
   <source>Stations where the DEM has no height, so that the terrain near them stays in: {count}.</source>
   <translation>Пунктів, де ЦМР не має висоти, тож вплив рельєфу поблизу них не вилучено: {count}.</translation>
  </message>
  <message>
   <source>The stations' heights differ from the DEM's by {metres:.0f} m as a rule. Check the height field, its unit and both coordinate systems.</source>
   <translation>Висоти пунктів зазвичай відрізняються від ЦМР на {metres:.0f} м. Перевірте поле висот, його одиниці та обидві системи координат.</translation>
  </message>
  <message>
   <source>Stations: {count}. The removal takes their standard deviation from {before:.2f} to {after:.2f} mGal.</source>
   <translation>Пунктів: {count}. Вилучення змінює їхнє стандартне відхилення з {before:.2f} до {after:.2f} мГал.</translation>
  </message>
  <message>
   <source>The residuals do not record what was removed. The chosen model is restored, and no terrain. Make sure that this matches.</source>
   <translation>Залишки не містять запису про те, що було вилучено. Відновлено вибрану модель, без рельєфу. Переконайтеся, що це відповідає вилученому.</translation>
  </message>
  <message>
   <source>{removed} was removed to degree {degree}, so {chosen} to degree {last} cannot be restored.</source>
   <translation>Вилучено {removed} до степеня {degree}, тож {chosen} до степеня {last} відновити не можна.</translation>
  </message>
  <message>
   <source>Terrain was removed with a DEM of {metres} m pixels. Give the same DEM to restore it.</source>
   <translation>Рельєф вилучено за ЦМР із пікселем {metres} м. Щоб відновити його, задайте ту саму ЦМР.</translation>
  </message>
  <message>
   <source>Places with no height in the DEM, computed at the stations' heights or at sea level: {count}.</source>
   <translation>Місць без висоти в ЦМР, обчислених на висотах пунктів або на рівні моря: {count}.</translation>
  </message>
  <message>
   <source>Computed at the terrain of the DEM “{layer}”.</source>
   <translation>Обчислено на земній поверхні за ЦМР «{layer}».</translation>
  </message>
  <message>
   <source>Computed at heights interpolated from the stations, and at sea level far from them. In mountains a DEM gives a better result.</source>
   <translation>Обчислено на висотах, інтерпольованих між пунктами, а далеко від них — на рівні моря. У горах ЦМР дає кращий результат.</translation>
  </message>
  <message>
   <source>Computed at sea level, since there are no heights. In mountains that costs up to decimetres in ζ.</source>
   <translation>Обчислено на рівні моря, бо висот немає. У горах це дає похибку ζ до кількох дециметрів.</translation>
  </message>
  <message>
   <source>Free-air anomalies Δg, with normal heights</source>
   <translation>Аномалії у вільному повітрі Δg, з нормальними висотами</translation>
  </message>
  <message>
   <source>Disturbances δg, with ellipsoidal heights</source>
   <translation>Збурення δg (чисті аномалії), з геодезичними висотами</translation>
  </message>
  <message>
   <source>Kind of gravity</source>
   <translation>Вид гравіметричних даних</translation>
  </message>
  <message>
   <source>Gravity stations</source>
   <translation>Гравіметричні пункти</translation>
  </message>
  <message>
   <source>Anomaly or disturbance field (mGal)</source>
   <translation>Поле аномалії або збурення (мГал)</translation>
  </message>
  <message>
   <source>Station height field (m)</source>
   <translation>Поле висоти пункту (м)</translation>
  </message>
  <message>
   <source>Stations with residual gravity</source>
   <translation>Пункти із залишковою силою тяжіння</translation>
  </message>
  <message>
   <source>Residual field (mGal; residual if empty)</source>
   <translation>Поле залишків (мГал; residual, якщо не задано)</translation>
  </message>
  <message>
   <source>Normal height field (h_normal if empty)</source>
   <translation>Поле нормальної висоти (h_normal, якщо не задано)</translation>
  </message>
  <message>
   <source>Helmert 1909</source>
   <translation>Гельмерта 1909 року</translation>
  </message>
  <message>
   <source>Helmert 1909 less 14 mGal</source>
   <translation>Гельмерта 1909 року мінус 14 мГал</translation>
  </message>
  <message>
   <source>Normal gravity formula</source>
   <translation>Формула нормальної сили тяжіння</translation>
  </message>
  <message>
   <source>Add the atmospheric correction</source>
   <translation>Додати поправку за атмосферу</translation>
  </message>
  <message>
   <source>Gravity is in the Potsdam system: subtract 14 mGal</source>
   <translation>Сила тяжіння в Потсдамській системі: відняти 14 мГал</translation>
  </message>
  <message>
   <source>The values are observed gravity</source>
   <translation>Значення є виміряною силою тяжіння</translation>
  </message>
  <message>
   <source>Density of the terrain (kg/m³)</source>
   <translation>Густина порід рельєфу (кг/м³)</translation>
  </message>
  <message>
   <source>Blunder threshold (standard deviations; 0 keeps every station)</source>
   <translation>Поріг грубої похибки (у стандартних відхиленнях; 0 залишає всі пункти)</translation>
  </message>
  <message>
   <source>Collocation</source>
   <translation>Колокація</translation>
  </message>
  <message>
   <source>Radial basis functions</source>
   <translation>Радіальні базисні функції</translation>
  </message>
  <message>
   <source>Inverse distance</source>
   <translation>Обернені відстані</translation>
  </message>
  <message>
   <source>Gridding method</source>
   <translation>Метод інтерполяції на сітку</translation>
  </message>
  <message>
   <source>Gravity cell size (minutes of arc; automatic if empty)</source>
   <translation>Розмір гравіметричної комірки (кутові мінути; автоматично, якщо не задано)</translation>
  </message>
  <message>
   <source>Standard error of a station (mGal; estimated if empty)</source>
   <translation>СКП пункту (мГал; оцінюється, якщо не задано)</translation>
  </message>
  <message>
   <source>Wong–Gore, brought to zero at the cap's rim</source>
   <translation>Вонга–Гора, зведене до нуля на межі області інтегрування</translation>
  </message>
  <message>
   <source>Wong–Gore</source>
   <translation>Вонга–Гора</translation>
  </message>
  <message>
   <source>Plain Stokes or Hotine</source>
   <translation>Стокса або Хотіна без модифікації</translation>
  </message>
  <message>
   <source>Highest degree left out of the Wong–Gore kernel ({degree} if empty)</source>
   <translation>Найвищий степінь, вилучений з ядра Вонга–Гора ({degree}, якщо не задано)</translation>
  </message>
  <message>
   <source>Cap radius (degrees)</source>
   <translation>Радіус області інтегрування (градуси)</translation>
  </message>
  <message>
   <source>Kernel</source>
   <translation>Ядро</translation>
  </message>
  <message>
   <source>DEM, for Molodensky's first correction</source>
   <translation>ЦМР для першої поправки Молоденського</translation>
  </message>
  <message>
   <source>Data coverage</source>
   <translation>Покриття даними</translation>
  </message>
  <message>
   <source>Rejected stations</source>
   <translation>Відбраковані пункти</translation>
  </message>
  <message>
   <source>The points mix residuals that were made in different ways: {records}. Make them all alike.</source>
   <translation>У точках змішано залишки, отримані по-різному: {records}. Обчисліть їх усі однаково.</translation>
  </message>
  <message>
   <source>The layer “{layer}” has no point with a place on the Earth and usable numbers in: {fields}.</source>
   <translation>У шарі «{layer}» немає жодної точки з визначеним положенням і придатними числами в полях: {fields}.</translation>
  </message>
  <message>
   <source>Features not used, for lack of a place, a value or a believable height: {count} of {total}.</source>
   <translation>Об'єктів не використано через брак положення, значення або правдоподібної висоти: {count} з {total}.</translation>
  </message>
  <message>
   <source>The raster “{layer}” must be in longitude and latitude, with north up. Reproject it first.</source>
   <translation>Растр «{layer}» має бути в довготах і широтах, північчю догори. Спершу перетворіть його.</translation>
  </message>
  <message>
   <source>The raster “{layer}” needs three bands: ζ, ξ and η.</source>
   <translation>Растр «{layer}» повинен мати три канали: ζ, ξ та η.</translation>
  </message>
  <message>
   <source>The raster “{layer}” has over {limit} pixels. Clip it, or make its pixels larger.</source>
   <translation>Растр «{layer}» має понад {limit} пікселів. Обріжте його або збільште пікселі.</translation>
  </message>
  <message>
   <source>The raster “{layer}” holds {value:g}, which is too large for a residual. Check its unit and its no-data value.</source>
   <translation>Растр «{layer}» містить значення {value:g}, завелике для залишку. Перевірте його одиниці та значення «немає даних».</translation>
  </message>
  <message>
   <source>The share of each pixel's cap that has data. The global model stands in for the rest.</source>
   <translation>Частка області інтегрування кожного пікселя, забезпечена даними. Решту заступає глобальна модель.</translation>
  </message>
  <message>
   <source>Stations rejected as blunders: {count} of {total}.</source>
   <translation>Пунктів відбраковано через грубі похибки: {count} з {total}.</translation>
  </message>
  <message>
   <source>So many blunders can hide one another. Check the data before you trust the result.</source>
   <translation>Коли грубих похибок так багато, вони можуть приховувати одна одну. Перевірте дані, перш ніж довіряти результату.</translation>
  </message>
  <message>
   <source>Gridding: {method}, on cells of {minutes:g}′. Cross-validation RMS: {rms:.2f} mGal.</source>
   <translation>Інтерполяція на сітку: {method}, комірки {minutes:g}′. СКП перехресної перевірки: {rms:.2f} мГал.</translation>
  </message>
  <message>
   <source>These residuals are not of the kind “{kind}”. Choose the kind that was used for the removal.</source>
   <translation>Ці залишки не належать до виду «{kind}». Виберіть вид, з яким виконано вилучення.</translation>
  </message>
  <message>
   <source>Stokes and Vening Meinesz</source>
   <translation>формули Стокса і Венінг-Мейнеса</translation>
  </message>
  <message>
   <source>Hotine (Neumann–Koch)</source>
   <translation>формула Хотіна (Неймана–Коха)</translation>
  </message>
  <message>
   <source>Integration: {formula}, over a cap of {cap:g}°. Kernel: {kernel}.</source>
   <translation>Інтегрування: {formula}, в області радіусом {cap:g}°. Ядро: {kernel}.</translation>
  </message>
  <message>
   <source>The kernel leaves out degrees up to {degree}, but the model ends at {last}, so those between would be lost. Lower the kernel's degree.</source>
   <translation>З ядра вилучено степені до {degree}, але модель закінчується на {last}, тож проміжні було б втрачено. Зменште степінь ядра.</translation>
  </message>
  <message>
   <source>Degrees up to {degree} are left to the model.</source>
   <translation>Степені до {degree} залишено моделі.</translation>
  </message>
  <message>
   <source>A model of degree {degree} leaves out waves that a cap of {cap:g}° cannot restore, so ζ may be off by decimetres or more. Raise the degree, or widen the cap to {least:.2g}° at least.</source>
   <translation>Модель степеня {degree} не містить хвиль, яких область радіусом {cap:g}° не може відновити, тож похибка ζ може сягати дециметрів і більше. Підвищте степінь або збільште радіус щонайменше до {least:.2g}°.</translation>
  </message>
  <message>
   <source>The terrain's effect was removed from these residuals, so Molodensky's correction does not apply. Leave the DEM out of this step.</source>
   <translation>Із цих залишків вилучено вплив рельєфу, тож поправка Молоденського не застосовна. Не задавайте ЦМР на цьому кроці.</translation>
  </message>
  <message>
   <source>G₁ is {low:.2f} to {high:.2f} mGal.</source>
   <translation>G₁ становить від {low:.2f} до {high:.2f} мГал.</translation>
  </message>
  <message>
   <source>With Molodensky's first correction, from the DEM “{layer}”.</source>
   <translation>З першою поправкою Молоденського за ЦМР «{layer}».</translation>
  </message>
  <message>
   <source>There is no data coverage: no station lies within a cap of this area, so the gravity data adds nothing to the global model. Check the extent and the coordinate systems.</source>
   <translation>Покриття даними немає: у межах радіуса інтегрування від цієї території немає жодного пункту, тож гравіметричні дані нічого не додають до глобальної моделі. Перевірте охоплення та системи координат.</translation>
  </message>
  <message>
   <source>Data coverage is incomplete at {share:.0f}% of the places: as little as {least:.0f}% of a cap has data. There the result falls back towards the global model.</source>
   <translation>Покриття даними неповне у {share:.0f}% місць: подекуди даними забезпечено лише {least:.0f}% області інтегрування. Там результат наближається до глобальної моделі.</translation>
  </message>
  <message>
   <source>Convert anomalies and disturbances</source>
   <translation>Перерахувати аномалії та збурення</translation>
  </message>
  <message>
   <source>gravity, anomaly, disturbance, mixed, pure, convert</source>
   <translation>сила тяжіння, аномалія, збурення, змішана, чиста, перерахунок</translation>
  </message>
  <message>
   <source>Turns free-air anomalies with normal heights into disturbances with ellipsoidal heights, or the reverse. Choose the kind that you have. The two differ by the change of normal gravity over the quasigeoid height: δg ≈ Δg + 0.3086·ζ, which is 4 to 13 mGal in Ukraine.
Anomalies get the fields disturb and h_ellips. Disturbances get anomaly and h_normal. Values are in mGal, and heights in metres over the WGS-84/GRS80 ellipsoid or above sea level.
ζ comes from the global model, unless a field holds it. An error of 0.1 m in ζ costs 0.03 mGal.</source>
   <translation>Перераховує аномалії у вільному повітрі з нормальними висотами у збурення з геодезичними висотами або навпаки. Виберіть вид, який маєте. Вони різняться на зміну нормальної сили тяжіння на відрізку, що дорівнює висоті квазігеоїда: δg ≈ Δg + 0,3086·ζ, що в Україні становить від 4 до 13 мГал.
До аномалій додаються поля disturb і h_ellips, до збурень — anomaly і h_normal. Значення подано в мГал, а висоти — у метрах над еліпсоїдом WGS-84/GRS80 або над рівнем моря.
ζ береться з глобальної моделі, якщо її не задано полем. Похибка ζ в 0,1 м дає 0,03 мГал.</translation>
  </message>
  <message>
   <source>ζ field (m; from the model if empty)</source>
   <translation>Поле ζ (м; з моделі, якщо не задано)</translation>
  </message>
  <message>
   <source>Converted gravity</source>
   <translation>Перераховані значення</translation>
  </message>
  <message>
   <source>The values are observed gravity. Run “Reduce observed gravity” on them instead.</source>
   <translation>Це виміряні значення сили тяжіння. Скористайтеся для них алгоритмом «Редукувати виміряну силу тяжіння».</translation>
  </message>
  <message>
   <source>Stations not used, since their ζ cannot be in metres: {count}.</source>
   <translation>Пунктів не використано, бо їхня ζ не може бути в метрах: {count}.</translation>
  </message>
  <message>
   <source>gravity, quasigeoid, geoid, deflection of the vertical, remove-restore, Stokes, Hotine, Molodensky</source>
   <translation>сила тяжіння, квазігеоїд, геоїд, відхилення прямовисної лінії, вилучення-відновлення, Стокс, Хотін, Молоденський</translation>
  </message>
  <message>
   <source>Computes the quasigeoid and the deflections of the vertical from gravity stations, by remove–restore. It removes a global model and the residual terrain, rejects blunders, grids the residuals, integrates them over a cap, and restores what it removed. Each step is also an algorithm of its own.
Give free-air anomalies with normal heights, or disturbances with GNSS heights, in mGal on GRS80. The advanced parameters take observed gravity and older systems. Bouguer anomalies will not do. In mountains give a DEM, since stations there miss most of the relief.
The raster's bands are ζ in metres over the WGS-84/GRS80 ellipsoid, and ξ and η in seconds, all at the terrain. Pixels fill the extent, and values hold at their centres. ζ is tied to no benchmarks, so fit it to them before you use it for normal heights.
The data should reach one cap radius past the extent. Where it does not, the result falls back smoothly to the global model, and the coverage output shows where.</source>
   <translation>Обчислює квазігеоїд і відхилення прямовисної лінії за гравіметричними пунктами методом вилучення–відновлення. Вилучає глобальну модель і залишковий рельєф, відбраковує грубі похибки, інтерполює залишки на сітку, інтегрує їх в області заданого радіуса та відновлює вилучене. Кожен крок є також окремим алгоритмом.
Задайте аномалії у вільному повітрі з нормальними висотами або збурення з висотами GNSS, у мГал у системі GRS80. Розширені параметри дають змогу взяти виміряну силу тяжіння та давніші системи. Аномалії Буге не підходять. У горах задайте ЦМР, бо пункти там не відображають більшої частини рельєфу.
Канали растра — ζ у метрах над еліпсоїдом WGS-84/GRS80 та ξ і η в секундах, усі на земній поверхні. Пікселі заповнюють охоплення, а значення стосуються їхніх центрів. ζ не прив'язано до реперів, тож узгодьте квазігеоїд із ними, перш ніж обчислювати нормальні висоти.
Дані мають виходити за охоплення на радіус інтегрування. Де їх бракує, результат плавно переходить у глобальну модель, а растр покриття показує, де саме.</translation>
  </message>
  <message>
   <source>Remove and restore the residual terrain</source>
   <translation>Вилучити й відновити залишковий рельєф</translation>
  </message>
  <message>
   <source>Molodensky's first correction</source>
   <translation>Перша поправка Молоденського</translation>
  </message>
  <message>
   <source>Only for the heights of the result</source>
   <translation>Лише для висот результату</translation>
  </message>
  <message>
   <source>DEM</source>
   <translation>ЦМР</translation>
  </message>
  <message>
   <source>Use of the DEM</source>
   <translation>Використання ЦМР</translation>
  </message>
  <message>
   <source>Residual gravity grid</source>
   <translation>Сітка залишкової сили тяжіння</translation>
  </message>
  <message>
   <source>Number of rejected stations</source>
   <translation>Кількість відбракованих пунктів</translation>
  </message>
  <message>
   <source>Cross-validation RMS, mGal</source>
   <translation>СКП перехресної перевірки, мГал</translation>
  </message>
  <message>
   <source>Mean share of a cap that has data</source>
   <translation>Середня частка області інтегрування, забезпечена даними</translation>
  </message>
  <message>
   <source>Grid residual gravity</source>
   <translation>Інтерполювати залишкову силу тяжіння на сітку</translation>
  </message>
  <message>
   <source>gravity, gridding, collocation, covariance, radial basis, inverse distance, cell means</source>
   <translation>сила тяжіння, сітка, колокація, коваріація, радіальні функції, обернені відстані, середні в комірках</translation>
  </message>
  <message>
   <source>Interpolates residual gravity to the corners of cells in longitude and latitude, from the 20 nearest stations, and forms the cell means. Collocation fits a covariance function to the data, and suits nearly every case. Radial basis functions and inverse distance serve for comparison.
The raster reaches 100 km past the stations. Away from them the residuals fade to zero, which leaves the global model in charge.
Its bands are the residual in mGal, the support (1 near stations, 0 in a gap) and the stations' interpolated normal height. The limit is 8 million cells.</source>
   <translation>Інтерполює залишкову силу тяжіння в кути комірок за довготою і широтою з 20 найближчих пунктів та утворює середні в комірках. Колокація добирає коваріаційну функцію за даними й підходить майже завжди. Радіальні базисні функції та обернені відстані слугують для порівняння.
Растр виходить за пункти на 100 км. Віддалік від них залишки згасають до нуля, і результат визначає глобальна модель.
Його канали — залишок у мГал, забезпеченість (1 поблизу пунктів, 0 у прогалині) та інтерпольована нормальна висота пунктів. Обмеження — 8 мільйонів комірок.</translation>
  </message>
  <message>
   <source>The removal wrote its result to the field “residual”. Make sure that “{field}” holds residuals too.</source>
   <translation>Результат вилучення записано в поле «residual». Переконайтеся, що поле «{field}» теж містить залишки.</translation>
  </message>
  <message>
   <source>Gridding of residual gravity</source>
   <translation>Інтерполяція залишкової сили тяжіння на сітку</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Пункти</translation>
  </message>
  <message>
   <source>Integrate gravity on a grid</source>
   <translation>Інтегрувати силу тяжіння на сітці</translation>
  </message>
  <message>
   <source>gravity, Stokes, Vening Meinesz, Hotine, Neumann-Koch, Wong-Gore, Molodensky, FFT</source>
   <translation>сила тяжіння, Стокс, Венінг-Мейнес, Хотін, Нейман-Кох, Вонг-Гор, Молоденський, ШПФ</translation>
  </message>
  <message>
   <source>Turns cell means of residual gravity, in mGal, into residual ζ in metres and ξ, η in seconds. Anomalies go through the formulas of Stokes and Vening Meinesz, and disturbances through Hotine's (Neumann–Koch) and its derivative. The sums over the cap are made by FFT along the parallels.
The Wong–Gore kernel leaves the long waves to the global model. Bringing it to zero at the rim makes the gravity outside the cap matter less. Give a DEM for Molodensky's first correction only if no terrain was removed.
The raster must be in longitude and latitude. Cells with no data count as zero, and the coverage output gives the share of each cap that has data.</source>
   <translation>Обчислює із середніх у комірках значень залишкової сили тяжіння (мГал) залишкові ζ у метрах та ξ, η в секундах. Для аномалій застосовано формули Стокса і Венінг-Мейнеса, для збурень — формулу Хотіна (Неймана–Коха) та її похідну. Суми в області інтегрування обчислюються швидким перетворенням Фур'є вздовж паралелей.
Ядро Вонга–Гора залишає довгі хвилі глобальній моделі. Зведення його до нуля на межі зменшує вплив дальніх зон. Задавайте ЦМР для першої поправки Молоденського, лише якщо рельєф не вилучали.
Растр має бути в довготах і широтах. Комірки без даних вважаються нульовими, а растр покриття дає частку кожної області інтегрування, забезпечену даними.</translation>
  </message>
  <message>
   <source>Residual quasigeoid</source>
   <translation>Залишковий квазігеоїд</translation>
  </message>
  <message>
   <source>Integrate gravity at points</source>
   <translation>Інтегрувати силу тяжіння в точках</translation>
  </message>
  <message>
   <source>gravity, Stokes, Vening Meinesz, Hotine, direct summation, deflection, points</source>
   <translation>сила тяжіння, Стокс, Венінг-Мейнес, Хотін, пряме підсумовування, відхилення прямовисної лінії, точки</translation>
  </message>
  <message>
   <source>Sums the integrals of “Integrate gravity on a grid” directly at given points, such as benchmarks or astronomical stations. At the centres of the gravity cells the two agree to rounding.
It adds the residual ζ as zeta_res in metres, and ξ and η as xi_res and eta_res in seconds. The field coverage is the share of the point's cap that has data. Pass the output to “Restore model and terrain at points”.
A point takes a few milliseconds, so use the grid for more than some thousands.</source>
   <translation>Обчислює інтеграли алгоритму «Інтегрувати силу тяжіння на сітці» прямим підсумовуванням у заданих точках, як-от реперах чи астрономічних пунктах. У центрах гравіметричних комірок результати обох збігаються до похибки округлення.
Додає залишкову ζ як zeta_res у метрах, а ξ і η — як xi_res та eta_res у секундах. Поле coverage — частка області інтегрування точки, забезпечена даними. Передайте результат алгоритму «Відновити модель і рельєф у точках».
Одна точка потребує кількох мілісекунд, тож коли їх понад кілька тисяч, користуйтеся сіткою.</translation>
  </message>
  <message>
   <source>Residual ζ, ξ and η</source>
   <translation>Залишкові ζ, ξ та η</translation>
  </message>
  <message>
   <source>Reduce observed gravity</source>
   <translation>Редукувати виміряну силу тяжіння</translation>
  </message>
  <message>
   <source>gravity, free-air anomaly, disturbance, normal gravity, Helmert, Potsdam, atmosphere</source>
   <translation>сила тяжіння, аномалія у вільному повітрі, збурення, нормальна сила тяжіння, Гельмерт, Потсдам, атмосфера</translation>
  </message>
  <message>
   <source>Subtracts normal gravity from observed gravity, in mGal, and writes the result as dg and normal gravity as gamma. Normal heights give the free-air anomaly Δg = g − γ(H). GNSS heights over the WGS-84/GRS80 ellipsoid give the disturbance δg = g − γ(h).
GRS80 and WGS-84 are computed in closed form at the station's height. Helmert's formula of 1909 uses 0.3086 mGal/m. The later steps assume GRS80 unless you tell them the formula.
The atmospheric correction adds 0.87 mGal at sea level and less higher up. The Potsdam correction subtracts 14 mGal from gravity that was tied to the Potsdam system.</source>
   <translation>Віднімає нормальну силу тяжіння від виміряної, у мГал, і записує результат як dg, а нормальну силу тяжіння — як gamma. Нормальні висоти дають аномалію у вільному повітрі Δg = g − γ(H). Висоти GNSS над еліпсоїдом WGS-84/GRS80 дають збурення δg = g − γ(h).
GRS80 і WGS-84 обчислюються за замкненими формулами на висоті пункту. Формула Гельмерта 1909 року використовує 0,3086 мГал/м. Наступні кроки припускають GRS80, якщо не вказати їм формулу.
Поправка за атмосферу додає 0,87 мГал на рівні моря, а вище — менше. Потсдамська поправка віднімає 14 мГал від сили тяжіння, прив'язаної до Потсдамської системи.</translation>
  </message>
  <message>
   <source>Observed gravity field (mGal)</source>
   <translation>Поле виміряної сили тяжіння (мГал)</translation>
  </message>
  <message>
   <source>Reduced gravity</source>
   <translation>Редукована сила тяжіння</translation>
  </message>
  <message>
   <source>Remove model and terrain</source>
   <translation>Вилучити модель і рельєф</translation>
  </message>
  <message>
   <source>gravity, remove-restore, residual terrain, RTM, EGM2008, prisms</source>
   <translation>сила тяжіння, вилучення-відновлення, залишковий рельєф, RTM, EGM2008, призми</translation>
  </message>
  <message>
   <source>Subtracts a global model from free-air anomalies or disturbances, at the stations' heights. With a DEM it also subtracts the pull of the residual terrain: the relief that is too fine for the model.
It adds the fields model, terrain and residual in mGal, and the normal height h_normal. The field removed records what was subtracted, so that the later steps restore just that.
Values on another normal formula are first brought to GRS80. Values that seem to be in another unit, or to be Bouguer anomalies, get a warning. Stations must stand on the ground, and the DEM's sea counts as height zero.</source>
   <translation>Віднімає глобальну модель від аномалій у вільному повітрі або збурень на висотах пунктів. За наявності ЦМР віднімає також притягання залишкового рельєфу, тобто форм, задрібних для моделі.
Додає поля model, terrain і residual у мГал та нормальну висоту h_normal. У полі removed записано, що саме віднято, щоб наступні кроки відновили тільки це.
Значення за іншою формулою нормальної сили тяжіння спершу зводяться до GRS80. Якщо значення схожі на подані в інших одиницях або на аномалії Буге, видається попередження. Пункти мають бути на земній поверхні, а море в ЦМР вважається нульовою висотою.</translation>
  </message>
  <message>
   <source>Restore model and terrain on a grid</source>
   <translation>Відновити модель і рельєф на сітці</translation>
  </message>
  <message>
   <source>gravity, remove-restore, quasigeoid, residual terrain, deflection</source>
   <translation>сила тяжіння, вилучення-відновлення, квазігеоїд, залишковий рельєф, відхилення прямовисної лінії</translation>
  </message>
  <message>
   <source>Adds the global model and the residual terrain back to the output of “Integrate gravity on a grid”. The result has the bands ζ in metres over the WGS-84/GRS80 ellipsoid, and ξ and η in seconds. It can be fitted to benchmarks, or used for normal heights.
The input records what was removed. The degree and the density are taken from that record, and another model or DEM is refused.
Values hold at the terrain: at the DEM's heights, or else at those interpolated from the stations.</source>
   <translation>Додає глобальну модель і залишковий рельєф назад до результату алгоритму «Інтегрувати силу тяжіння на сітці». Результат має канали ζ у метрах над еліпсоїдом WGS-84/GRS80 та ξ і η в секундах. Його можна узгодити з реперами або використати для нормальних висот.
У вхідних даних записано, що було вилучено. Степінь і густина беруться з цього запису, а інша модель чи ЦМР не приймається.
Значення стосуються земної поверхні: висот ЦМР, а без неї — висот, інтерпольованих між пунктами.</translation>
  </message>
  <message>
   <source>Restore model and terrain at points</source>
   <translation>Відновити модель і рельєф у точках</translation>
  </message>
  <message>
   <source>gravity, remove-restore, quasigeoid, deflection of the vertical, points</source>
   <translation>сила тяжіння, вилучення-відновлення, квазігеоїд, відхилення прямовисної лінії, точки</translation>
  </message>
  <message>
   <source>Adds the global model and the residual terrain back to the fields zeta_res, xi_res and eta_res of “Integrate gravity at points”. It writes zeta in metres over the WGS-84/GRS80 ellipsoid, and xi and eta in seconds, positive where the zenith leans north and east.
The input records what was removed. The degree and the density are taken from that record, and another model or DEM is refused.
The points must stand on the ground. Their heights come from a field, or else from the DEM.</source>
   <translation>Додає глобальну модель і залишковий рельєф назад до полів zeta_res, xi_res та eta_res алгоритму «Інтегрувати силу тяжіння в точках». Записує zeta в метрах над еліпсоїдом WGS-84/GRS80 та xi і eta в секундах, додатні, коли зеніт відхилено на північ і на схід.
У вхідних даних записано, що було вилучено. Степінь і густина беруться з цього запису, а інша модель чи ЦМР не приймається.
Точки мають бути на земній поверхні. Їхні висоти беруться з поля, а без нього — з ЦМР.</translation>
  </message>
  <message>
   <source>Normal height field (the DEM if empty)</source>
   <translation>Поле нормальної висоти (ЦМР, якщо не задано)</translation>
  </message>
  <message>
   <source>ζ, ξ and η</source>
   <translation>ζ, ξ та η</translation>
  </message>
  <message>
   <source>Screen gravity for blunders</source>
   <translation>Відбракувати грубі похибки сили тяжіння</translation>
  </message>
  <message>
   <source>gravity, blunders, outliers, cross-validation, remove-restore</source>
   <translation>сила тяжіння, грубі похибки, викиди, перехресна перевірка, вилучення-відновлення</translation>
  </message>
  <message>
   <source>Predicts each station's residual from its 20 nearest neighbours. A station is rejected only if it misses by more than 5 mGal and by more than the threshold, counted in standard deviations of the misses nearby. The worst go first, and their neighbours are then judged again.
With heights, the part of a miss that follows a station's height is excused, so that summits and gorges keep their stations.
Both outputs have the fields miss, in mGal, and score, in standard deviations. A whole survey that is offset is not found: look for it on the map of the gridded residuals.</source>
   <translation>Прогнозує залишок кожного пункту за 20 найближчими сусідами. Пункт відбраковується, лише якщо розбіжність перевищує і 5 мГал, і поріг, виражений у стандартних відхиленнях розбіжностей поблизу. Найгірші вилучаються першими, після чого їхні сусіди оцінюються знову.
За наявності висот частина розбіжності, зумовлена висотою пункту, не враховується, тож пункти на вершинах і в ущелинах зберігаються.
Обидва результати мають поля miss, у мГал, і score, у стандартних відхиленнях. Зміщення цілого знімання не виявляється: шукайте його на карті інтерпольованих залишків.</translation>
  </message>
  <message>
   <source>Accepted stations</source>
   <translation>Прийняті пункти</translation>
  </message>
  <message>
   <source>The DEM “{layer}” has no heights in the extent.</source>
   <translation>ЦМР «{layer}» не має висот у межах охоплення.</translation>
  </message>
  <message>
   <source>The extent lies outside the area of {system}.</source>
   <translation>Охоплення лежить поза областю дії системи {system}.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Охоплення</translation>
  </message>
  <message>
   <source>Pixel size (minutes of arc)</source>
   <translation>Розмір пікселя (кутові мінути)</translation>
  </message>
  <message>
   <source>The pixel size must be above zero.</source>
   <translation>Розмір пікселя має бути більшим за нуль.</translation>
  </message>
  <message>
   <source>The raster would have {columns:.0f} × {rows:.0f} pixels, over the limit of {limit:g} million. Choose larger pixels or a smaller extent.</source>
   <translation>Растр мав би {columns:.0f} × {rows:.0f} пікселів, що перевищує обмеження {limit:g} млн. Виберіть більші пікселі або менше охоплення.</translation>
  </message>
  <message>
   <source>The extent has no area. Give west, east, south and north edges that differ.</source>
   <translation>Охоплення не має площі. Задайте різні західну, східну, південну й північну межі.</translation>
  </message>
  <message>
   <source>The extent is not in degrees. Give its coordinate system with it.</source>
   <translation>Охоплення задано не в градусах. Зазначте разом із ним його систему координат.</translation>
  </message>
  <message>
   <source>The extent is given in {system}, but its centre lies far from Ukraine. Check the zone, and that east (Y) comes before north (X).</source>
   <translation>Охоплення задано в системі {system}, але його центр лежить далеко від України. Перевірте зону і те, що схід (Y) стоїть перед північчю (X).</translation>
  </message>
  <message>
   <source>The extent reaches beyond where {source} can be transformed to {target}.</source>
   <translation>Охоплення виходить за межі, у яких {source} можна перетворити в {target}.</translation>
  </message>
  <message>
   <source>Gravity models</source>
   <translation>Моделі гравітаційного поля</translation>
  </message>
  <message>
   <source>As in the model</source>
   <translation>Як у моделі</translation>
  </message>
  <message>
   <source>Tide-free</source>
   <translation>Безприпливна</translation>
  </message>
  <message>
   <source>Zero-tide</source>
   <translation>Нульового припливу</translation>
  </message>
  <message>
   <source>Lowest degree</source>
   <translation>Найнижчий степінь</translation>
  </message>
  <message>
   <source>Gravity model (the built-in EGM2008 if empty)</source>
   <translation>Модель гравітаційного поля (якщо не задано, вбудована EGM2008)</translation>
  </message>
  <message>
   <source>Highest degree</source>
   <translation>Найвищий степінь</translation>
  </message>
  <message>
   <source>Tide system</source>
   <translation>Припливна система</translation>
  </message>
  <message>
   <source>Zero-degree term ζ₀ (m)</source>
   <translation>Член нульового степеня ζ₀ (м)</translation>
  </message>
  <message>
   <source>Epoch of a time-variable model (decimal year)</source>
   <translation>Епоха змінної в часі моделі (десятковий рік)</translation>
  </message>
  <message>
   <source>The model {name} ends at degree {last}.</source>
   <translation>Модель {name} закінчується степенем {last}.</translation>
  </message>
  <message>
   <source>A model of degree 2190 that is cut between degrees 1000 and 2189 shows stripes, of about 1 cm and 3 mGal in northern Ukraine. Use all of it, or a lower degree.</source>
   <translation>Модель степеня 2190, обрізана між степенями 1000 і 2189, дає смуги: близько 1 см і 3 мГал на півночі України. Використайте її повністю або до нижчого степеня.</translation>
  </message>
  <message>
   <source>The model {name} does not vary in time, so the epoch is not used.</source>
   <translation>Модель {name} не змінюється в часі, тому епоху не використано.</translation>
  </message>
  <message>
   <source>Ellipsoid of ζ, ξ and η</source>
   <translation>Еліпсоїд для ζ, ξ та η</translation>
  </message>
  <message>
   <source>USK-2000 (Krasovsky)</source>
   <translation>УСК-2000 (Красовського)</translation>
  </message>
  <message>
   <source>The reference for ζ, ξ and η is {ellipsoid}.</source>
   <translation>Відлікова поверхня для ζ, ξ та η: {ellipsoid}.</translation>
  </message>
  <message>
   <source>Standard error of one benchmark, both heights together (m)</source>
   <translation>СКП одного репера, обох висот разом (м)</translation>
  </message>
  <message>
   <source>{count} feature(s) are not single points, and get null.</source>
   <translation>Об'єктів, що не є окремими точками й отримують NULL: {count}.</translation>
  </message>
  <message>
   <source>{count} point(s) have no height, or a dummy such as −9999, and get null.</source>
   <translation>Точок без висоти або з фіктивною (як-от −9999), що отримують NULL: {count}.</translation>
  </message>
  <message>
   <source>{count} point(s) lie outside the grid or the area covered, and get null.</source>
   <translation>Точок поза сіткою або областю дії, що отримують NULL: {count}.</translation>
  </message>
  <message>
   <source>{count} point(s) have a height of exactly 0. If that means “none”, ignore them.</source>
   <translation>Точок із висотою рівно 0: {count}. Якщо це означає «висоти немає», не використовуйте їх.</translation>
  </message>
  <message>
   <source>Quasigeoid grid (the built-in EGM2008 if empty)</source>
   <translation>Сітка квазігеоїда (якщо не задано, вбудована EGM2008)</translation>
  </message>
  <message>
   <source>Quasigeoid grid</source>
   <translation>Сітка квазігеоїда</translation>
  </message>
  <message>
   <source>The grid's ellipsoid</source>
   <translation>Еліпсоїд сітки</translation>
  </message>
  <message>
   <source>As the file and its values show</source>
   <translation>За файлом і його значеннями</translation>
  </message>
  <message>
   <source>The grid's height system</source>
   <translation>Система висот сітки</translation>
  </message>
  <message>
   <source>As in the file</source>
   <translation>Як у файлі</translation>
  </message>
  <message>
   <source>Standard error of ζ (m), if you know it</source>
   <translation>СКП ζ (м), якщо відома</translation>
  </message>
  <message>
   <source>The layer's own ellipsoid (Krasovsky's in USK-2000, MSK and SK-63)</source>
   <translation>Власний еліпсоїд шару (Красовського в УСК-2000, МСК і СК-63)</translation>
  </message>
  <message>
   <source>Ellipsoidal heights are over</source>
   <translation>Еліпсоїд геодезичних висот</translation>
  </message>
  <message>
   <source>Epoch of ITRF coordinates (decimal year)</source>
   <translation>Епоха координат ITRF (десятковий рік)</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Напрямок</translation>
  </message>
  <message>
   <source>No grid is given, so the grid's ellipsoid and height system are not used.</source>
   <translation>Сітку не задано, тому її еліпсоїд і система висот не використовуються.</translation>
  </message>
  <message>
   <source>Ellipsoidal heights are taken over the Krasovsky ellipsoid, as the layer's system implies. Heights straight from a GNSS receiver are over WGS-84, and 14 to 37 m greater. Set “{label}” to say which you mean.</source>
   <translation>Геодезичні висоти прийнято над еліпсоїдом Красовського, як випливає із системи координат шару. Висоти безпосередньо з GNSS-приймача відлічено від WGS-84, і вони на 14–37 м більші. Уточніть це в параметрі «{label}».</translation>
  </message>
  <message>
   <source>The layer's CRS says that its heights are above sea level, but they are taken as ellipsoidal.</source>
   <translation>За системою координат шару його висоти відлічено від рівня моря, але їх прийнято за геодезичні.</translation>
  </message>
  <message>
   <source>Convert a DEM's heights</source>
   <translation>Перерахувати висоти ЦМР</translation>
  </message>
  <message>
   <source>DEM, raster, normal height, ellipsoidal height, quasigeoid, geoid, drone, lidar</source>
   <translation>ЦМР, растр, нормальна висота, геодезична висота, квазігеоїд, геоїд, дрон, лідар</translation>
  </message>
  <message>
   <source>&lt;p&gt;Converts a DEM from ellipsoidal heights to normal heights, H = h − ζ, or back. The pixels stay where they are. The result is a 32-bit GeoTIFF in metres.&lt;/p&gt;&lt;p&gt;Ellipsoidal heights are over the DEM's own ellipsoid: Krasovsky's in USK-2000, MSK and SK-63. For a drone survey with heights straight from GNSS, choose WGS-84/GRS80.&lt;/p&gt;&lt;p&gt;With no grid, ζ comes from EGM2008 at each pixel's height and is good to decimetres. For centimetres, give a grid fitted to benchmarks. Pixels outside the grid are left empty.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Перераховує геодезичні висоти ЦМР у нормальні, H = h − ζ, або навпаки. Пікселі залишаються на місці. Результат — 32-бітний GeoTIFF у метрах.&lt;/p&gt;&lt;p&gt;Геодезичні висоти відлічено від власного еліпсоїда ЦМР: Красовського в УСК-2000, МСК і СК-63. Для знімання з дрона з висотами безпосередньо з GNSS виберіть WGS-84/GRS80.&lt;/p&gt;&lt;p&gt;Без сітки ζ обчислюється за EGM2008 на висоті кожного пікселя з дециметровою точністю. Для сантиметрової задайте сітку, узгоджену з реперами. Пікселі поза сіткою залишаються порожніми.&lt;/p&gt;</translation>
  </message>
  <message>
   <source>Converted DEM</source>
   <translation>Перерахована ЦМР</translation>
  </message>
  <message>
   <source>The DEM's band is named “{band}”, so it seems to be converted already.</source>
   <translation>Канал ЦМР має назву «{band}», тож її висоти, схоже, вже перераховано.</translation>
  </message>
  <message>
   <source>No pixel of the DEM has a height and lies within the quasigeoid.</source>
   <translation>Жоден піксель ЦМР із висотою не лежить у межах квазігеоїда.</translation>
  </message>
  <message>
   <source>{count} pixel(s) lie outside the quasigeoid, and are left empty.</source>
   <translation>Пікселів поза квазігеоїдом, залишених порожніми: {count}.</translation>
  </message>
  <message>
   <source>Export quasigeoid grid</source>
   <translation>Експортувати сітку квазігеоїда</translation>
  </message>
  <message>
   <source>export, GTX, GeoTIFF, ISG, GRAVSOFT, geoid file, receiver, controller, PROJ, vgridshift</source>
   <translation>експорт, GTX, GeoTIFF, ISG, GRAVSOFT, файл геоїда, приймач, контролер, PROJ, vgridshift</translation>
  </message>
  <message>
   <source>&lt;p&gt;Writes a quasigeoid grid for a GNSS controller, PROJ or other software. The file's ending chooses the format: .gtx, .tif (PROJ's GeoTIFF), .isg or .gri (GRAVSOFT). The values are ζ in metres, so H = h − ζ.&lt;/p&gt;&lt;p&gt;A receiver usually needs ζ over WGS-84/GRS80. A grid over USK-2000's ellipsoid is 14 to 37 m lower, so choose the ellipsoid that the other software expects.&lt;/p&gt;&lt;p&gt;The nodes are copied exactly, unless the ellipsoid changes or the grid is projected. Other software stops at the outer nodes, so a raster gets one more ring of them, which keeps its whole extent. Labels that a format cannot hold go in a small .uageodesy.json file beside it.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Записує сітку квазігеоїда для GNSS-контролера, PROJ чи іншої програми. Формат визначається розширенням файлу: .gtx, .tif (GeoTIFF для PROJ), .isg або .gri (GRAVSOFT). Значення — це ζ у метрах, тож H = h − ζ.&lt;/p&gt;&lt;p&gt;Приймачу зазвичай потрібна ζ над WGS-84/GRS80. Значення над еліпсоїдом УСК-2000 на 14–37 м менші, тому виберіть еліпсоїд, якого очікує інша програма.&lt;/p&gt;&lt;p&gt;Вузли копіюються точно, якщо еліпсоїд не змінюється і сітка не в проєкції. Інші програми інтерполюють лише до крайніх вузлів, тому растр отримує ще один їх ряд по периметру й зберігає все своє охоплення. Відомості, яких формат не вміщує, записуються поруч у невеликий файл .uageodesy.json.&lt;/p&gt;</translation>
  </message>
  <message>
   <source>Count ζ from</source>
   <translation>Еліпсоїд для відліку ζ</translation>
  </message>
  <message>
   <source>The grid's own ellipsoid</source>
   <translation>Власний еліпсоїд сітки</translation>
  </message>
  <message>
   <source>Cut to this extent</source>
   <translation>Обрізати за охопленням</translation>
  </message>
  <message>
   <source>Exported grid</source>
   <translation>Експортована сітка</translation>
  </message>
  <message>
   <source>The grid is resampled to the longitudes and latitudes of the chosen ellipsoid.</source>
   <translation>Сітку переінтерпольовано на довготи й широти вибраного еліпсоїда.</translation>
  </message>
  <message>
   <source>{columns} × {rows} nodes of ζ over {ellipsoid} are written.</source>
   <translation>Записано {columns} × {rows} вузлів ζ. Поверхня відліку — {ellipsoid}.</translation>
  </message>
  <message>
   <source>The exported ζ is over the USK-2000 ellipsoid. Software that expects WGS-84, as most receivers do, would be 14 to 37 m off. Set “{label}” to say which you mean.</source>
   <translation>Експортовану ζ відлічено від еліпсоїда УСК-2000. Програма, що очікує WGS-84, як більшість приймачів, помилиться на 14–37 м. Уточніть це в параметрі «{label}».</translation>
  </message>
  <message>
   <source>Fit quasigeoid to benchmarks</source>
   <translation>Узгодити квазігеоїд із реперами</translation>
  </message>
  <message>
   <source>GNSS levelling, benchmark, corrector surface, collocation, hybrid geoid, quasigeoid, fit</source>
   <translation>GNSS-нівелювання, репер, коригувальна поверхня, колокація, гібридний геоїд, квазігеоїд, узгодження</translation>
  </message>
  <message>
   <source>&lt;p&gt;Fits EGM2008 or your grid to 1 to 2000 benchmarks that have both an ellipsoidal height h and a normal height H, in metres. The result gives normal heights in the benchmarks' height system.&lt;/p&gt;&lt;p&gt;Five corrector surfaces are tried, each with and without collocation, and leave-one-out cross-validation chooses among them. Blunders are found and left out, and the RMS is given both without and with them. Terms that the benchmarks cannot fix over the extent are dropped, so a small site or a few benchmarks stay stable.&lt;/p&gt;&lt;p&gt;Band 1 is ζ = h − H, over the same ellipsoid as the benchmarks' h: Krasovsky's in USK-2000, MSK and SK-63 unless you choose otherwise. Band 2 is the standard error by which it would miss a new benchmark. Residuals and misses are observed less fitted ζ.&lt;/p&gt;&lt;p&gt;EGM2008 is taken at the terrain, so give a DEM in hilly country. Without one, the terrain is estimated from the benchmarks, and the errors include what that costs.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Узгоджує EGM2008 або вашу сітку з реперами (від 1 до 2000), що мають і геодезичну висоту h, і нормальну висоту H, у метрах. Результат дає нормальні висоти в системі висот реперів.&lt;/p&gt;&lt;p&gt;Випробовуються п'ять коригувальних поверхонь, кожна з колокацією і без неї, а вибір між ними робить перехресна перевірка. Репери з грубими похибками виявляються й вилучаються, а СКП наводиться і без них, і з ними. Члени, яких репери не визначають у межах охоплення, відкидаються, тож розв'язок стійкий і на малому об'єкті, і за кількох реперів.&lt;/p&gt;&lt;p&gt;Канал 1 — це ζ = h − H над тим самим еліпсоїдом, що й h реперів: Красовського в УСК-2000, МСК і СК-63, якщо не вибрано іншого. Канал 2 — СКП, з якою результат розійдеться з новим репером. Залишкові відхилення й розбіжності — це виміряна ζ мінус узгоджена.&lt;/p&gt;&lt;p&gt;EGM2008 обчислюється на земній поверхні, тому в горбистій місцевості задайте ЦМР. Без неї рельєф оцінюється за реперами, і спричинену цим похибку враховано в оцінках точності.&lt;/p&gt;</translation>
  </message>
  <message>
   <source>Chosen by cross-validation</source>
   <translation>За перехресною перевіркою</translation>
  </message>
  <message>
   <source>Benchmarks</source>
   <translation>Репери</translation>
  </message>
  <message>
   <source>Benchmarks' normal height</source>
   <translation>Нормальна висота реперів</translation>
  </message>
  <message>
   <source>Benchmarks' ellipsoidal height (Z if empty)</source>
   <translation>Геодезична висота реперів (якщо не задано, Z)</translation>
  </message>
  <message>
   <source>Benchmarks' names</source>
   <translation>Назви реперів</translation>
  </message>
  <message>
   <source>The benchmarks' height system</source>
   <translation>Система висот реперів</translation>
  </message>
  <message>
   <source>Not stated</source>
   <translation>Не зазначено</translation>
  </message>
  <message>
   <source>DEM, for EGM2008 at the terrain</source>
   <translation>ЦМР для EGM2008 на земній поверхні</translation>
  </message>
  <message>
   <source>Corrector surface</source>
   <translation>Коригувальна поверхня</translation>
  </message>
  <message>
   <source>Always</source>
   <translation>Завжди</translation>
  </message>
  <message>
   <source>Never</source>
   <translation>Ніколи</translation>
  </message>
  <message>
   <source>Leave out blunders</source>
   <translation>Вилучати грубі похибки</translation>
  </message>
  <message>
   <source>Fitted quasigeoid</source>
   <translation>Узгоджений квазігеоїд</translation>
  </message>
  <message>
   <source>Leave-one-out RMS (m)</source>
   <translation>СКП перехресної перевірки (м)</translation>
  </message>
  <message>
   <source>Leave-one-out RMS with the rejected benchmarks (m)</source>
   <translation>СКП перехресної перевірки з відбракованими реперами (м)</translation>
  </message>
  <message>
   <source>Rejected benchmarks</source>
   <translation>Відбраковані репери</translation>
  </message>
  <message>
   <source>The DEM is not used, because a grid already holds ζ at the terrain.</source>
   <translation>ЦМР не використовується, бо сітка вже містить ζ на земній поверхні.</translation>
  </message>
  <message>
   <source>Gravity field at points</source>
   <translation>Гравітаційне поле в точках</translation>
  </message>
  <message>
   <source>quasigeoid, EGM2008, deflection of the vertical, gravity anomaly, disturbance, ICGEM, points</source>
   <translation>квазігеоїд, EGM2008, відхилення прямовисної лінії, аномалія сили тяжіння, збурення, ICGEM, точки</translation>
  </message>
  <message>
   <source>Adds five fields to a point layer, each computed at the point's own height from NGA's EGM2008, which is built in, or from your own .gfc or .egm model.
zeta is the quasigeoid height ζ in metres, where h = H + ζ. xi and eta are the deflections of the vertical ξ and η in seconds, positive where the zenith leans north and east. anomaly is Δg = g − γ(H) and disturb is δg = g − γ(h), in mGal, against the GRS80 normal field.
Heights come from Z or from a field. An ellipsoidal height is counted from the ellipsoid of the layer's own system. A point with no height gets nulls and is counted in a warning.
EGM2008 resolves about 9 km, so in mountains real deflections and gravity have detail that it lacks.</source>
   <translation>Додає до точкового шару п'ять полів, обчислених на висоті кожної точки за вбудованою моделлю EGM2008 (NGA) або за вашою моделлю .gfc чи .egm.
zeta — висота квазігеоїда ζ у метрах, де h = H + ζ. xi та eta — відхилення прямовисної лінії ξ та η у секундах, додатні, коли зеніт відхилено на північ і на схід. anomaly — це Δg = g − γ(H), а disturb — δg = g − γ(h), у мГал, відносно нормального поля GRS80.
Висоти беруться із Z або з поля. Геодезичну висоту відлічують від еліпсоїда системи самого шару. Точка без висоти отримує NULL, і її враховано в попередженні.
Роздільна здатність EGM2008 становить близько 9 км, тож у горах справжні відхилення та сила тяжіння мають деталі, яких у ній немає.</translation>
  </message>
  <message>
   <source>Ellipsoidal</source>
   <translation>Геодезичні (еліпсоїдальні)</translation>
  </message>
  <message>
   <source>Normal (above sea level)</source>
   <translation>Нормальні (над рівнем моря)</translation>
  </message>
  <message>
   <source>Not used: compute on the ellipsoid</source>
   <translation>Не використовувати: обчислити на еліпсоїді</translation>
  </message>
  <message>
   <source>Height field (Z if empty)</source>
   <translation>Поле висоти (якщо не задано, Z)</translation>
  </message>
  <message>
   <source>Kind of heights</source>
   <translation>Тип висот</translation>
  </message>
  <message>
   <source>Gravity field</source>
   <translation>Гравітаційне поле</translation>
  </message>
  <message>
   <source>Geocentric coordinates hold no normal heights. Give a height field.</source>
   <translation>Геоцентричні координати не містять нормальних висот. Задайте поле висоти.</translation>
  </message>
  <message>
   <source>This system's heights cannot be transformed, so they are taken as heights over WGS-84.</source>
   <translation>Висоти цієї системи неможливо трансформувати, тому їх прийнято за висоти над WGS-84.</translation>
  </message>
  <message>
   <source>Features left with nulls, not being one point with a place on the Earth: {count}.</source>
   <translation>Об'єктів, що не є окремою точкою з визначеним положенням і отримують NULL: {count}.</translation>
  </message>
  <message>
   <source>Points left with nulls, having no usable height: {count}. Give a height field, or choose to compute on the ellipsoid.</source>
   <translation>Точок без придатної висоти, що отримують NULL: {count}. Задайте поле висоти або виберіть обчислення на еліпсоїді.</translation>
  </message>
  <message>
   <source>Points above or below any land, computed at that height: {count}. Check for dummy heights.</source>
   <translation>Точок, вищих або нижчих за будь-який суходіл і обчислених на цій висоті: {count}. Перевірте, чи це не фіктивні висоти.</translation>
  </message>
  <message>
   <source>Baltic 1977 ↔ EVRF2019</source>
   <translation>Балтійська 1977 ↔ EVRF2019</translation>
  </message>
  <message>
   <source>Baltic 1977, EVRF2019, EVRS, Amsterdam, Kronstadt, height system, vertical datum</source>
   <translation>Балтійська 1977, EVRF2019, EVRS, Амстердам, Кронштадт, система висот, висотний датум</translation>
  </message>
  <message>
   <source>&lt;p&gt;Converts normal heights between Baltic 1977 and EVRF2019 (zero tide). The height comes from Z or from a field, in metres. The geometry is not changed.&lt;/p&gt;&lt;p&gt;Give a grid of EVRF2019 − Baltic 1977, such as ua_2019z.asc, or benchmarks with heights in both systems. With neither, the national mean of +0.151 m is used, which can be 0.13 m off.&lt;/p&gt;&lt;p&gt;The new fields are h_baltic, h_evrf, shift (h_evrf − h_baltic) and shift_err, its standard error. A point with no height, outside the grid or, for the mean, outside Ukraine's extent gets null.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Перераховує нормальні висоти між Балтійською системою висот 1977 року та EVRF2019 (нульовий приплив). Висота в метрах береться із Z або з поля. Геометрія не змінюється.&lt;/p&gt;&lt;p&gt;Задайте сітку різниць EVRF2019 − Балтійська 1977, як-от ua_2019z.asc, або репери з висотами в обох системах. Інакше використовується середнє для країни, +0,151 м, похибка якого сягає 0,13 м.&lt;/p&gt;&lt;p&gt;Нові поля: h_baltic, h_evrf, shift (h_evrf − h_baltic) і shift_err, його СКП. Точка без висоти, поза сіткою або, для середнього, поза охопленням України отримує NULL.&lt;/p&gt;</translation>
  </message>
  <message>
   <source>Baltic 1977 to EVRF2019</source>
   <translation>З Балтійської 1977 в EVRF2019</translation>
  </message>
  <message>
   <source>EVRF2019 to Baltic 1977</source>
   <translation>З EVRF2019 в Балтійську 1977</translation>
  </message>
  <message>
   <source>Grid of EVRF2019 − Baltic 1977</source>
   <translation>Сітка різниць EVRF2019 − Балтійська 1977</translation>
  </message>
  <message>
   <source>Benchmarks with both heights</source>
   <translation>Репери з обома висотами</translation>
  </message>
  <message>
   <source>Benchmarks' Baltic 1977 height</source>
   <translation>Висота реперів у Балтійській системі 1977 року</translation>
  </message>
  <message>
   <source>Benchmarks' EVRF2019 height</source>
   <translation>Висота реперів в EVRF2019</translation>
  </message>
  <message>
   <source>Geocentric coordinates hold no normal height to convert.</source>
   <translation>Геоцентричні координати не містять нормальної висоти, яку можна перерахувати.</translation>
  </message>
  <message>
   <source>Both a grid and benchmarks are given. Keep one of them.</source>
   <translation>Задано і сітку, і репери. Залиште щось одне.</translation>
  </message>
  <message>
   <source>Choose the two fields that hold the benchmarks' heights.</source>
   <translation>Виберіть два поля з висотами реперів.</translation>
  </message>
  <message>
   <source>Normal heights from GNSS heights</source>
   <translation>Нормальні висоти з висот GNSS</translation>
  </message>
  <message>
   <source>normal height, ellipsoidal height, GNSS levelling, quasigeoid, geoid, Baltic, benchmark</source>
   <translation>нормальна висота, геодезична висота, GNSS-нівелювання, квазігеоїд, геоїд, Балтійська, репер</translation>
  </message>
  <message>
   <source>&lt;p&gt;Converts ellipsoidal heights h to normal heights H = h − ζ, or back. The height comes from Z or from a field, in metres. The geometry is not changed.&lt;/p&gt;&lt;p&gt;An ellipsoidal height is over the layer's own ellipsoid: Krasovsky's in USK-2000, MSK and SK-63. If it came straight from a GNSS receiver, choose WGS-84/GRS80. The two differ by 14 to 37 m.&lt;/p&gt;&lt;p&gt;With no grid, ζ comes from EGM2008 and is good to decimetres. With benchmarks, each height is carried from the nearest of them, which cancels most of that error. The benchmarks' ellipsoidal heights are read in the same way as the points'.&lt;/p&gt;&lt;p&gt;The new fields are h_normal, h_ellips, zeta (h − H) and h_error, the standard error of the result. Benchmarks add the nearest one's name, the distance to it in metres, and the spread between the heights that they give singly. A point outside the grid or with no height gets null.&lt;/p&gt;</source>
   <translation>&lt;p&gt;Перераховує геодезичні висоти h у нормальні H = h − ζ або навпаки. Висота в метрах береться із Z або з поля. Геометрія не змінюється.&lt;/p&gt;&lt;p&gt;Геодезичну висоту відлічено від власного еліпсоїда шару: Красовського в УСК-2000, МСК і СК-63. Якщо її отримано безпосередньо з GNSS-приймача, виберіть WGS-84/GRS80. Різниця становить 14–37 м.&lt;/p&gt;&lt;p&gt;Без сітки ζ обчислюється за EGM2008 з дециметровою точністю. Якщо задано репери, кожна висота передається від найближчих із них, що усуває більшу частину цієї похибки. Геодезичні висоти реперів тлумачаться так само, як висоти точок.&lt;/p&gt;&lt;p&gt;Нові поля: h_normal, h_ellips, zeta (h − H) і h_error, СКП результату. З реперами додаються назва найближчого, відстань до нього в метрах і розмах висот, отриманих від кожного окремо. Точка поза сіткою або без висоти отримує NULL.&lt;/p&gt;</translation>
  </message>
  <message>
   <source>Benchmarks, for the relative method</source>
   <translation>Репери для відносного методу</translation>
  </message>
  <message>
   <source>Benchmarks for each point</source>
   <translation>Кількість реперів для кожної точки</translation>
  </message>
  <message>
   <source>Standard error of the given heights (m)</source>
   <translation>СКП заданих висот (м)</translation>
  </message>
  <message>
   <source>Field with each height's standard error (m)</source>
   <translation>Поле з СКП кожної висоти (м)</translation>
  </message>
  <message>
   <source>The heights are carried from the nearest benchmarks, and are in their height system.</source>
   <translation>Висоти передано від найближчих реперів, тож вони в їхній системі висот.</translation>
  </message>
  <message>
   <source>Choose the field that holds the benchmarks' normal heights.</source>
   <translation>Виберіть поле з нормальними висотами реперів.</translation>
  </message>
  <message>
   <source>Carried from one another, the benchmarks' heights are missed by {metres:.3f} m RMS.</source>
   <translation>Висоти реперів, передані від інших реперів, мають СКП {metres:.3f} м.</translation>
  </message>
  <message>
   <source>Quasigeoid raster</source>
   <translation>Растр квазігеоїда</translation>
  </message>
  <message>
   <source>quasigeoid, geoid, EGM2008, height anomaly, deflection, gravity, raster, contours, ICGEM</source>
   <translation>квазігеоїд, геоїд, EGM2008, аномалія висоти, відхилення прямовисної лінії, сила тяжіння, растр, ізолінії, ICGEM</translation>
  </message>
  <message>
   <source>Writes a GeoTIFF of the quasigeoid height ζ in metres, where h = H + ζ. It uses the whole of NGA's EGM2008, which is built in, or your own .gfc or .egm model. More bands can hold the deflections ξ and η in seconds, and the gravity anomaly Δg and disturbance δg in mGal.
With a DEM of heights above sea level, values are computed at the terrain, and pixels with no height stay empty. Without one they are computed on the ellipsoid, which puts ζ 14 cm off at Hoverla and about a centimetre off on the plains.
In Ukraine ζ over USK-2000's ellipsoid is 14–37 m less than over WGS-84's. Choose the ellipsoid of your heights: the output's coordinate system does not change it.
Pixels fill the extent, and values hold at their centres. In a plane system a minute counts as 1852 m. The limit is {limit:g} million pixels.
A global model is tied to no benchmarks. Expect decimetres against Baltic 1977 until you fit it.</source>
   <translation>Записує GeoTIFF висот квазігеоїда ζ у метрах, де h = H + ζ. Використовує повну вбудовану модель EGM2008 (NGA) або вашу модель .gfc чи .egm. Додаткові канали можуть містити відхилення прямовисної лінії ξ та η у секундах, аномалію Δg і збурення δg сили тяжіння в мГал.
За наявності ЦМР із висотами над рівнем моря значення обчислюються на земній поверхні, а пікселі без висоти залишаються порожніми. Без ЦМР вони обчислюються на еліпсоїді, через що ζ має похибку 14 см на Говерлі й близько сантиметра на рівнині.
В Україні ζ над еліпсоїдом УСК-2000 на 14–37 м менша, ніж над еліпсоїдом WGS-84. Виберіть еліпсоїд ваших висот: система координат результату його не змінює.
Пікселі заповнюють охоплення, а значення стосуються їхніх центрів. У плоскій системі мінута дорівнює 1852 м. Обмеження — {limit:g} млн пікселів.
Глобальна модель не прив'язана до реперів. Доки ви не узгодите її з ними, очікуйте дециметрових розбіжностей із Балтійською системою висот 1977 року.</translation>
  </message>
  <message>
   <source>Quasigeoid height ζ</source>
   <translation>Висота квазігеоїда ζ</translation>
  </message>
  <message>
   <source>Deflection in the meridian ξ</source>
   <translation>Відхилення в меридіані ξ</translation>
  </message>
  <message>
   <source>Deflection in the prime vertical η</source>
   <translation>Відхилення в першому вертикалі η</translation>
  </message>
  <message>
   <source>Gravity anomaly Δg</source>
   <translation>Аномалія сили тяжіння Δg</translation>
  </message>
  <message>
   <source>Gravity disturbance δg</source>
   <translation>Збурення сили тяжіння δg</translation>
  </message>
  <message>
   <source>DEM, to compute at the terrain</source>
   <translation>ЦМР для обчислення на земній поверхні</translation>
  </message>
  <message>
   <source>Bands</source>
   <translation>Канали</translation>
  </message>
  <message>
   <source>Output system (degrees on that ellipsoid if empty)</source>
   <translation>Система результату (якщо не задано, градуси на цьому еліпсоїді)</translation>
  </message>
  <message>
   <source>Contour interval (automatic if empty)</source>
   <translation>Інтервал ізоліній (якщо не задано, автоматичний)</translation>
  </message>
  <message>
   <source>Quasigeoid</source>
   <translation>Квазігеоїд</translation>
  </message>
  <message>
   <source>Contours of the first band</source>
   <translation>Ізолінії першого каналу</translation>
  </message>
  <message>
   <source>Choose at least one band.</source>
   <translation>Виберіть принаймні один канал.</translation>
  </message>
  <message>
   <source>A raster needs a geographic or a projected coordinate system.</source>
   <translation>Для растра потрібна географічна система координат або система в проєкції.</translation>
  </message>
  <message>
   <source>Computed on the ellipsoid, since no DEM was given. In mountains that costs up to decimetres in ζ (14 cm at Hoverla), and on the plains about a centimetre.</source>
   <translation>Обчислено на еліпсоїді, оскільки ЦМР не задано. У горах це дає похибку ζ до дециметрів (14 см на Говерлі), а на рівнині — близько сантиметра.</translation>
  </message>
  <message>
   <source>{columns} × {rows} pixels. The first band runs from {low:.3f} to {high:.3f} {unit}.</source>
   <translation>Пікселів: {columns} × {rows}. Значення першого каналу: від {low:.3f} до {high:.3f} {unit}.</translation>
  </message>
  <message>
   <source>Pixels left empty, having no height in the DEM or no place on the Earth: {count}.</source>
   <translation>Порожніх пікселів, що не мають висоти в ЦМР або визначеного положення: {count}.</translation>
  </message>
  <message>
   <source>Pixels where the DEM is below sea level, computed at sea level: {count}.</source>
   <translation>Пікселів, де ЦМР нижча за рівень моря, обчислених на рівні моря: {count}.</translation>
  </message>
  <message>
   <source>Contours are drawn every {interval:g} {unit}.</source>
   <translation>Ізолінії проведено через {interval:g} {unit}.</translation>
  </message>
  <message>
   <source>The table {name} did not take all the features.</source>
   <translation>До таблиці {name} записано не всі об'єкти.</translation>
  </message>
  <message>
   <source>If this format cannot hold the layer's fields, save it as a GeoPackage.</source>
   <translation>Якщо цей формат не може зберегти поля шару, збережіть шар як GeoPackage.</translation>
  </message>
  <message>
   <source>The input's field “{old}” is kept as “{new}”.</source>
   <translation>Вхідне поле «{old}» збережено як «{new}».</translation>
  </message>
  <message>
   <source>The output {path} is also an input. Choose another file.</source>
   <translation>Результат {path} є водночас вхідним файлом. Виберіть інший файл.</translation>
  </message>
  <message>
   <source>Ukrainian Geodesy</source>
   <translation>Геодезія України</translation>
  </message>
  <message>
   <source>“{label}” must be a finite number.</source>
   <translation>«{label}» має бути скінченним числом.</translation>
  </message>
  <message>
   <source>“{label}” is not given.</source>
   <translation>«{label}» не задано.</translation>
  </message>
  <message>
   <source>“{label}” is not a known coordinate system.</source>
   <translation>«{label}» не є відомою системою координат.</translation>
  </message>
  <message>
   <source>The PROJ string names no datum, and QGIS took it for {name}. Check that: SK-42 and USK-2000 differ.</source>
   <translation>У рядку PROJ не вказано датума, і QGIS прийняв цю систему за {name}. Перевірте це: СК-42 і УСК-2000 різняться.</translation>
  </message>
  <message>
   <source>A table holds no geometry, so the resulting coordinates are not in this file. Save a layer, and then use “Export points” or “Add coordinate columns”.</source>
   <translation>Таблиця не містить геометрії, тому отриманих координат у цьому файлі немає. Збережіть результат як шар, а потім скористайтеся алгоритмом «Експортувати точки» або «Додати поля координат».</translation>
  </message>
  <message>
   <source>“{label}” has no destination.</source>
   <translation>Для «{label}» не вказано, куди записати результат.</translation>
  </message>
  <message>
   <source>The geometry gives no latitude.</source>
   <translation>За геометрією неможливо визначити широту.</translation>
  </message>
  <message>
   <source>The table has no place on the Earth. Choose the latitude field and the ellipsoid.</source>
   <translation>Таблиця не прив'язана до Землі. Виберіть поле широти й еліпсоїд.</translation>
  </message>
  <message>
   <source>Moved</source>
   <translation>Змістився</translation>
  </message>
  <message>
   <source>Moved in height only</source>
   <translation>Змістився лише за висотою</translation>
  </message>
  <message>
   <source>Stable, defines the datum</source>
   <translation>Стабільний, задає датум</translation>
  </message>
  <message>
   <source>No significant movement</source>
   <translation>Без значущого зміщення</translation>
  </message>
  <message>
   <source>mm</source>
   <translation>мм</translation>
  </message>
  <message>
   <source>There is no strain to show. {cause}</source>
   <translation>Деформацію визначити неможливо. {cause}</translation>
  </message>
  <message>
   <source>The triangle is too thin to show strain.</source>
   <translation>Трикутник надто вузький, щоб визначити деформацію.</translation>
  </message>
  <message>
   <source>Strain and rotation are in millionths (mm/km). The fill shows dilatation.</source>
   <translation>Деформацію й обертання подано в мільйонних частках (мм/км). Заливка показує дилатацію.</translation>
  </message>
  <message>
   <source>Triangles with significant strain are solid and outlined, and the others are dotted.</source>
   <translation>Трикутники зі значущою деформацією залито суцільно й обведено, а решту позначено крапками.</translation>
  </message>
  <message>
   <source>The two epochs are in different coordinate systems. Reproject one of them first.</source>
   <translation>Дві епохи задано в різних системах координат. Спершу перетворіть один із шарів.</translation>
  </message>
  <message>
   <source>The point is not in the second epoch.</source>
   <translation>Пункту немає в другій епосі.</translation>
  </message>
  <message>
   <source>In the second epoch: {reason}</source>
   <translation>У другій епосі: {reason}</translation>
  </message>
  <message>
   <source>No point can be compared. {reason}</source>
   <translation>Жоден пункт не можна порівняти. {reason}</translation>
  </message>
  <message>
   <source>No name occurs in both epochs. Check the name fields.</source>
   <translation>Жодна назва не трапляється в обох епохах. Перевірте поля назв.</translation>
  </message>
  <message>
   <source>These points are only in the second epoch: {points}.</source>
   <translation>Ці пункти є лише в другій епосі: {points}.</translation>
  </message>
  <message>
   <source>These points have no real height in “{layer}”, and are compared in plan only: {points}.</source>
   <translation>Ці пункти не мають справжньої висоти в шарі «{layer}», тому їх порівняно лише в плані: {points}.</translation>
  </message>
  <message>
   <source>Give the deflections either in all of their fields or as a raster.</source>
   <translation>Задайте відхилення прямовисної лінії або в усіх їхніх полях, або растром.</translation>
  </message>
  <message>
   <source>Deflections are taken from the fields as they are.</source>
   <translation>Відхилення прямовисної лінії взято з полів без змін.</translation>
  </message>
  <message>
   <source>Deflections come from {source}, and are converted to the layer's ellipsoid.</source>
   <translation>Джерело відхилень прямовисної лінії: {source}. Їх приведено до еліпсоїда шару.</translation>
  </message>
  <message>
   <source>SK-42 is taken as USK-2000, which is good to 3.5 m, or 0.1″ in a deflection.</source>
   <translation>СК-42 ототожнено з УСК-2000 з точністю 3,5 м, тобто 0,1″ у відхиленні прямовисної лінії.</translation>
  </message>
  <message>
   <source>The point lies outside the raster, or in a gap of it.</source>
   <translation>Точка лежить поза растром або в його прогалині.</translation>
  </message>
  <message>
   <source>The tie of {system} to WGS-84 is horizontal only, so ζ over its ellipsoid is unknown.</source>
   <translation>Зв'язок {system} із WGS-84 лише плановий, тому ζ над її еліпсоїдом невідома.</translation>
  </message>
  <message>
   <source>This is not a full value of gravity in mGal, Gal or m/s².</source>
   <translation>Це не повне значення сили тяжіння в мГал, Гал чи м/с².</translation>
  </message>
  <message>
   <source>No usable section reaches this benchmark.</source>
   <translation>До цього репера не веде жодна придатна секція.</translation>
  </message>
  <message>
   <source>The height differences lead to impossible heights at {points}. They must be in metres.</source>
   <translation>Перевищення дають неможливі висоти реперів {points}. Перевищення мають бути в метрах.</translation>
  </message>
  <message>
   <source>These benchmarks have no observed gravity, and get the model's: {points}.</source>
   <translation>Ці репери не мають виміряної сили тяжіння, її взято з моделі: {points}.</translation>
  </message>
  <message>
   <source>These benchmarks have a no-data mark for a known height, and are taken as new: {points}.</source>
   <translation>Ці репери мають позначку відсутності даних замість відомої висоти, тому їх прийнято за нові: {points}.</translation>
  </message>
  <message>
   <source>These benchmarks are held fixed at the height 0: {points}. If they are new, leave their field empty.</source>
   <translation>Ці репери прийнято за вихідні з висотою 0: {points}. Якщо вони нові, залиште поле порожнім.</translation>
  </message>
  <message>
   <source>A height is missing or impossible on the Earth's surface.</source>
   <translation>Висота відсутня або неможлива на поверхні Землі.</translation>
  </message>
  <message>
   <source>An end of the section is not among the benchmarks.</source>
   <translation>Одного з кінців секції немає серед реперів.</translation>
  </message>
  <message>
   <source>The section starts and ends at one benchmark.</source>
   <translation>Секція починається й закінчується на одному репері.</translation>
  </message>
  <message>
   <source>No section joins two of the benchmarks. Check the fields that name them.</source>
   <translation>Жодна секція не з'єднує двох реперів. Перевірте поля з їхніми назвами.</translation>
  </message>
  <message>
   <source>A benchmark of the section has missing or impossible values.</source>
   <translation>Репер секції має пропущені або неможливі значення.</translation>
  </message>
  <message>
   <source>No lengths are given, so the straight distances between the benchmarks stand in.</source>
   <translation>Довжин не задано, тому замість них узято відстані між реперами по прямій.</translation>
  </message>
  <message>
   <source>The sections' lengths look like metres. Give them in kilometres.</source>
   <translation>Довжини секцій схожі на метри. Задайте їх у кілометрах.</translation>
  </message>
  <message>
   <source>The section is longer than 2000 km.</source>
   <translation>Секція довша за 2000 км.</translation>
  </message>
  <message>
   <source>These benchmarks are not connected to a fixed point: {points}. Give one of them a known height, or add the missing sections.</source>
   <translation>Ці репери не зв'язані з вихідним репером: {points}. Задайте одному з них відому висоту або додайте відсутні секції.</translation>
  </message>
  <message>
   <source>Benchmarks left out: {points}</source>
   <translation>Вилучені репери: {points}</translation>
  </message>
  <message>
   <source>Sections left out, by row: {rows}</source>
   <translation>Вилучені секції, за номером рядка: {rows}</translation>
  </message>
  <message>
   <source>Fixed benchmarks</source>
   <translation>Вихідні репери</translation>
  </message>
  <message>
   <source>Benchmarks with gravity from the model</source>
   <translation>Репери із силою тяжіння з моделі</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Секції</translation>
  </message>
  <message>
   <source>Independent lines and loops</source>
   <translation>Незалежні ходи й полігони</translation>
  </message>
  <message>
   <source>Error of 1 km, from the corrections (mm)</source>
   <translation>СКП на 1 км за поправками (мм)</translation>
  </message>
  <message>
   <source>Error of 1 km, used for the heights' errors (mm)</source>
   <translation>СКП на 1 км, прийнята для похибок висот (мм)</translation>
  </message>
  <message>
   <source>Sections in no closed line or loop, where a blunder would not show: {count}.</source>
   <translation>Секцій поза замкненими ходами й полігонами, де груба похибка не виявиться: {count}.</translation>
  </message>
  <message>
   <source>The misclosure is over the tolerance in: {routes}.</source>
   <translation>Нев'язка перевищує допуск: {routes}.</translation>
  </message>
  <message>
   <source>These sections may hold a blunder, the likeliest first: {sections}. All are still used.</source>
   <translation>Ці секції можуть містити грубу похибку, найімовірніша перша: {sections}. Усі вони залишаються у вирівнюванні.</translation>
  </message>
  <message>
   <source>Within the tolerance</source>
   <translation>У межах допуску</translation>
  </message>
  <message>
   <source>Over the tolerance</source>
   <translation>Понад допуск</translation>
  </message>
  <message>
   <source>Adjustment of a levelling network</source>
   <translation>Вирівнювання нівелірної мережі</translation>
  </message>
  <message>
   <source>Misclosures of lines and loops</source>
   <translation>Нев'язки ходів і полігонів</translation>
  </message>
  <message>
   <source>Length (km)</source>
   <translation>Довжина (км)</translation>
  </message>
  <message>
   <source>As measured (mm)</source>
   <translation>За вимірами (мм)</translation>
  </message>
  <message>
   <source>With gravity (mm)</source>
   <translation>З урахуванням сили тяжіння (мм)</translation>
  </message>
  <message>
   <source>Tolerance (mm)</source>
   <translation>Допуск (мм)</translation>
  </message>
  <message>
   <source>Geopotential number (m²/s²)</source>
   <translation>Геопотенціальне число (м²/с²)</translation>
  </message>
  <message>
   <source>Normal height (m)</source>
   <translation>Нормальна висота (м)</translation>
  </message>
  <message>
   <source>Dynamic height (m)</source>
   <translation>Динамічна висота (м)</translation>
  </message>
  <message>
   <source>Orthometric height (m)</source>
   <translation>Ортометрична висота (м)</translation>
  </message>
  <message>
   <source>Error (mm)</source>
   <translation>СКП (мм)</translation>
  </message>
  <message>
   <source>▲ marks a fixed benchmark. Its height is taken as free of error.</source>
   <translation>▲ позначає вихідний репер. Його висоту вважають безпомилковою.</translation>
  </message>
  <message>
   <source>Measured (m)</source>
   <translation>Виміряне перевищення (м)</translation>
  </message>
  <message>
   <source>Normal correction (mm)</source>
   <translation>Нормальна поправка (мм)</translation>
  </message>
  <message>
   <source>Adjustment (mm)</source>
   <translation>Поправка з вирівнювання (мм)</translation>
  </message>
  <message>
   <source>Difference of normal heights (m)</source>
   <translation>Різниця нормальних висот (м)</translation>
  </message>
  <message>
   <source>Adjustment over its error</source>
   <translation>Поправка, поділена на її СКП</translation>
  </message>
  <message>
   <source>A quasigeoid grid is used only with normal heights. Choose them, or remove it.</source>
   <translation>Сітка квазігеоїда потрібна лише для нормальних висот. Виберіть їх або приберіть сітку.</translation>
  </message>
  <message>
   <source>Geocentric coordinates give heights over their own ellipsoid only.</source>
   <translation>Геоцентричні координати дають висоти лише над власним еліпсоїдом.</translation>
  </message>
  <message>
   <source>Some lines have the height 0 at an end. Check that these are real heights.</source>
   <translation>Деякі лінії мають на кінці висоту 0. Перевірте, чи це справжні висоти.</translation>
  </message>
  <message>
   <source>The line is longer than 1000 km.</source>
   <translation>Лінія довша за 1000 км.</translation>
  </message>
  <message>
   <source>The point lies outside the quasigeoid grid.</source>
   <translation>Точка лежить поза сіткою квазігеоїда.</translation>
  </message>
  <message>
   <source>Angles are read as decimal degrees, or from text as degrees, minutes and seconds (50°27′12.5″, 50 27 12,5). Lengths are in metres. A row with missing or impossible values gets nulls, with the cause in “reason”, and the other rows go on.</source>
   <translation>Кути зчитуються як десяткові градуси або з тексту як градуси, мінути й секунди (50°27′12.5″, 50 27 12,5). Довжини задають у метрах. Рядок із пропущеними або неможливими значеннями отримує NULL і причину в полі «reason», а решта рядків обчислюється.</translation>
  </message>
  <message>
   <source>Azimuths run clockwise from north. “back_az” points from the second point back to the first.</source>
   <translation>Азимути відлічуються від півночі за годинниковою стрілкою. «back_az» спрямований із другої точки назад на першу.</translation>
  </message>
  <message>
   <source>Points or table</source>
   <translation>Точки або таблиця</translation>
  </message>
  <message>
   <source>Lines or table</source>
   <translation>Лінії або таблиця</translation>
  </message>
  <message>
   <source>Latitude or X (north), instead of the geometry</source>
   <translation>Широта або X (північ), замість геометрії</translation>
  </message>
  <message>
   <source>Longitude or Y (east), instead of the geometry</source>
   <translation>Довгота або Y (схід), замість геометрії</translation>
  </message>
  <message>
   <source>Height, instead of Z</source>
   <translation>Висота, замість Z</translation>
  </message>
  <message>
   <source>Latitude or X (north) of the second point</source>
   <translation>Широта або X (північ) другої точки</translation>
  </message>
  <message>
   <source>Longitude or Y (east) of the second point</source>
   <translation>Довгота або Y (схід) другої точки</translation>
  </message>
  <message>
   <source>Height of the second point</source>
   <translation>Висота другої точки</translation>
  </message>
  <message>
   <source>System of the coordinate fields, if not the layer's</source>
   <translation>Система координат у полях, якщо вона інша, ніж у шару</translation>
  </message>
  <message>
   <source>The layer's own</source>
   <translation>Еліпсоїд шару</translation>
  </message>
  <message>
   <source>Krasovsky (USK-2000, SK-42)</source>
   <translation>Красовського (УСК-2000, СК-42)</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>Інший</translation>
  </message>
  <message>
   <source>Ellipsoid</source>
   <translation>Еліпсоїд</translation>
  </message>
  <message>
   <source>Other ellipsoid: semi-major axis (m)</source>
   <translation>Інший еліпсоїд: велика піввісь (м)</translation>
  </message>
  <message>
   <source>Other ellipsoid: 1/f (0 for a sphere)</source>
   <translation>Інший еліпсоїд: 1/f (0 для сфери)</translation>
  </message>
  <message>
   <source>Normal gravity</source>
   <translation>Нормальна сила тяжіння</translation>
  </message>
  <message>
   <source>Raster of gravimetric deflections</source>
   <translation>Растр гравіметричних відхилень прямовисної лінії</translation>
  </message>
  <message>
   <source>Gravimetric ξ (″)</source>
   <translation>Гравіметричне ξ (″)</translation>
  </message>
  <message>
   <source>Gravimetric η (″)</source>
   <translation>Гравіметричне η (″)</translation>
  </message>
  <message>
   <source>Heights are Z, or come from fields. Say which kind they are: in Ukraine, heights over USK-2000's ellipsoid are 14–37 m less than GNSS heights over WGS-84's, and 6.4 m of height is 1 mm in a kilometre. Normal heights get ζ from your quasigeoid grid, or from the built-in EGM2008.</source>
   <translation>Висоти беруться із Z або з полів. Вкажіть, які вони: в Україні висоти над еліпсоїдом УСК-2000 на 14–37 м менші за GNSS-висоти над еліпсоїдом WGS-84, а 6,4 м висоти дають 1 мм на кілометр. До нормальних висот додається ζ із вашої сітки квазігеоїда або з вбудованої EGM2008.</translation>
  </message>
  <message>
   <source>Heights are</source>
   <translation>Тип висот</translation>
  </message>
  <message>
   <source>Ellipsoidal, over the layer's ellipsoid</source>
   <translation>Геодезичні, над еліпсоїдом шару</translation>
  </message>
  <message>
   <source>Ellipsoidal, over WGS-84 (from GNSS)</source>
   <translation>Геодезичні, над WGS-84 (із GNSS)</translation>
  </message>
  <message>
   <source>Height of the instrument above the first point</source>
   <translation>Висота приладу над першою точкою</translation>
  </message>
  <message>
   <source>Height of the target above the second point</source>
   <translation>Висота візирної цілі над другою точкою</translation>
  </message>
  <message>
   <source>Degrees, minutes and seconds (text)</source>
   <translation>Градуси, мінути й секунди (текст)</translation>
  </message>
  <message>
   <source>Write angles as</source>
   <translation>Формат кутів у результаті</translation>
  </message>
  <message>
   <source>Computed</source>
   <translation>Результат обчислень</translation>
  </message>
  <message>
   <source>Rows that got a reason instead of a result</source>
   <translation>Кількість рядків без результату</translation>
  </message>
  <message>
   <source>A system is given for the coordinate fields, but no such fields are chosen.</source>
   <translation>Задано систему для полів координат, але самих полів не вибрано.</translation>
  </message>
  <message>
   <source>The coordinates are impossible in the layer's system.</source>
   <translation>Такі координати неможливі в системі шару.</translation>
  </message>
  <message>
   <source>Some points lie far outside the area of {system}. Check the system and the axis order.</source>
   <translation>Деякі точки лежать далеко поза областю дії системи {system}. Перевірте систему й порядок осей.</translation>
  </message>
  <message>
   <source>The line has more than two vertices. Split it with “Explode lines”.</source>
   <translation>Лінія має більше двох вершин. Розбийте її на відрізки алгоритмом «Розірвати лінії».</translation>
  </message>
  <message>
   <source>Some lines have bends. Only their first and last vertices are used.</source>
   <translation>Деякі лінії мають злами. Використано лише їхні першу й останню вершини.</translation>
  </message>
  <message>
   <source>The geometry is not one point.</source>
   <translation>Геометрія не є однією точкою.</translation>
  </message>
  <message>
   <source>The geometry is not one line.</source>
   <translation>Геометрія не є однією лінією.</translation>
  </message>
  <message>
   <source>The coordinates look like degrees. Choose the system of the coordinate fields.</source>
   <translation>Координати схожі на градуси. Виберіть систему координат у полях.</translation>
  </message>
  <message>
   <source>Only some of the coordinate fields are chosen. Choose all or none.</source>
   <translation>Вибрано лише частину полів координат. Виберіть усі або жодного.</translation>
  </message>
  <message>
   <source>The layer “{layer}” has no points. Give points, or choose coordinate fields.</source>
   <translation>Шар «{layer}» не містить точок. Задайте точки або виберіть поля координат.</translation>
  </message>
  <message>
   <source>The layer “{layer}” has no lines. Give lines, or choose coordinate fields.</source>
   <translation>Шар «{layer}» не містить ліній. Задайте лінії або виберіть поля координат.</translation>
  </message>
  <message>
   <source>Geocentric coordinates are read only from points or lines with Z.</source>
   <translation>Геоцентричні координати зчитуються лише з точок або ліній із Z.</translation>
  </message>
  <message>
   <source>Only one end has a height field. Choose both fields, or neither to use Z.</source>
   <translation>Поле висоти задано лише для одного кінця. Виберіть обидва поля або жодного, щоб узяти Z.</translation>
  </message>
  <message>
   <source>The layer “{layer}” has no heights (Z). Give it Z, or choose the height fields.</source>
   <translation>Шар «{layer}» не має висот (Z). Додайте Z або виберіть поля висот.</translation>
  </message>
  <message>
   <source>The layer “{layer}” has no heights (Z), so its points are taken on the ellipsoid.</source>
   <translation>Шар «{layer}» не має висот (Z), тому його точки взято на еліпсоїді.</translation>
  </message>
  <message>
   <source>The table has no coordinate system. Choose one for its coordinate fields.</source>
   <translation>Таблиця не має системи координат. Виберіть систему для її полів координат.</translation>
  </message>
  <message>
   <source>The layer “{layer}” is not in a plane (projected) system. Reproject it to one first.</source>
   <translation>Шар «{layer}» задано не в плоскій системі (проєкції). Спершу перетворіть його.</translation>
  </message>
  <message>
   <source>The layer's latitudes and longitudes are on {own}. They are used on {chosen} as they are, with no datum change.</source>
   <translation>Широти й довготи шару задано на еліпсоїді {own}. Їх використано без змін і без трансформування датума на іншому еліпсоїді: {chosen}.</translation>
  </message>
  <message>
   <source>For another ellipsoid, choose “Other” and give both its semi-major axis and 1/f.</source>
   <translation>Для іншого еліпсоїда виберіть «Інший» і задайте і велику піввісь, і 1/f.</translation>
  </message>
  <message>
   <source>the given ellipsoid</source>
   <translation>заданий еліпсоїд</translation>
  </message>
  <message>
   <source>Geodesics lose their accuracy where 1/f is less than 50. Check that value.</source>
   <translation>Геодезичні лінії втрачають точність, коли 1/f менше за 50. Перевірте це значення.</translation>
  </message>
  <message>
   <source>Ellipsoid: {name}, a = {axis:.12g} m, 1/f = {flattening:.12g}.</source>
   <translation>Еліпсоїд: {name}, a = {axis:.12g} м, 1/f = {flattening:.12g}.</translation>
  </message>
  <message>
   <source>The geometry is not a polygon.</source>
   <translation>Геометрія не є полігоном.</translation>
  </message>
  <message>
   <source>The polygon is invalid. Mend it with “Fix geometries”.</source>
   <translation>Полігон некоректний. Виправте його алгоритмом «Виправити геометрії».</translation>
  </message>
  <message>
   <source>In “{layer}”, {failed} of {total} rows have missing or impossible values:</source>
   <translation>У шарі «{layer}» є рядки з пропущеними або неможливими значеннями ({failed} із {total}):</translation>
  </message>
  <message>
   <source>The two points coincide in plan, so the line has no direction.</source>
   <translation>Дві точки збігаються в плані, тому лінія не має напрямку.</translation>
  </message>
  <message>
   <source>“{field}” is empty.</source>
   <translation>Поле «{field}» порожнє.</translation>
  </message>
  <message>
   <source>These names occur more than once in “{field}”: {names}. Give each point its own.</source>
   <translation>Ці назви повторюються в полі «{field}»: {names}. Дайте кожному пункту власну назву.</translation>
  </message>
  <message>
   <source>These names in “{field}” differ only in case, spaces or look-alike letters, and are taken as different points: {names}.</source>
   <translation>Ці назви в полі «{field}» різняться лише регістром, пробілами або схожими літерами, і їх узято за різні пункти: {names}.</translation>
  </message>
  <message>
   <source>“{field}” is not a number.</source>
   <translation>Значення «{field}» не є числом.</translation>
  </message>
  <message>
   <source>“{field}” is neither 1 nor 0.</source>
   <translation>Значення «{field}» не дорівнює ні 1, ні 0.</translation>
  </message>
  <message>
   <source>“{field}” is zero.</source>
   <translation>Значення «{field}» дорівнює нулю.</translation>
  </message>
  <message>
   <source>“{field}” is not an angle of the expected kind.</source>
   <translation>Значення «{field}» не є кутом потрібного виду.</translation>
  </message>
  <message>
   <source>“{field}” is within 10° of the vertical. Give zenith distances, not vertical angles.</source>
   <translation>Значення «{field}» відхиляється від вертикалі менш ніж на 10°. Задайте зенітні відстані, а не кути нахилу.</translation>
  </message>
  <message>
   <source>“{field}” is less than {limit:.10g}.</source>
   <translation>Значення «{field}» менше за {limit:.10g}.</translation>
  </message>
  <message>
   <source>“{field}” is greater than {limit:.10g}.</source>
   <translation>Значення «{field}» більше за {limit:.10g}.</translation>
  </message>
  <message>
   <source>These values have no solution.</source>
   <translation>Для цих значень немає розв'язку.</translation>
  </message>
  <message>
   <source>This datum needs at least {count} reference points that are in both epochs.</source>
   <translation>Для цього датума замало опорних пунктів, наявних в обох епохах: потрібно щонайменше {count}.</translation>
  </message>
  <message>
   <source>In plan</source>
   <translation>У плані</translation>
  </message>
  <message>
   <source>The second epoch is rotated by {rotation:.2f}″ and scaled by {scale:.2f} ppm.</source>
   <translation>Другу епоху повернуто на {rotation:.2f}″, а її масштаб змінено на {scale:.2f} ppm.</translation>
  </message>
  <message>
   <source>In height</source>
   <translation>За висотою</translation>
  </message>
  <message>
   <source>{part}, no group of points is stable, so all reference points define the datum. Check the errors that you gave.</source>
   <translation>{part} жодна група пунктів не є стабільною, тому датум задають усі опорні пункти. Перевірте задані похибки.</translation>
  </message>
  <message>
   <source>{part}, another group is as stable as the chosen one. Mark the reference points to say which stayed in place.</source>
   <translation>{part} є інша група, так само стабільна, як вибрана. Позначте опорні пункти, щоб указати, яка з них не рухалася.</translation>
  </message>
  <message>
   <source>{part}, no more than half of the reference points are stable. Check the datum and the errors that you gave.</source>
   <translation>{part} стабільні не більше ніж половина опорних пунктів. Перевірте датум і задані похибки.</translation>
  </message>
  <message>
   <source>{part}, the stable points are {points}.</source>
   <translation>{part} стабільні пункти: {points}.</translation>
  </message>
  <message>
   <source>Adjust a levelling network</source>
   <translation>Вирівняти нівелірну мережу</translation>
  </message>
  <message>
   <source>levelling, adjustment, geopotential number, normal height, dynamic height, orthometric height, misclosure</source>
   <translation>нівелювання, вирівнювання, зрівнювання, геопотенціальне число, нормальна висота, динамічна висота, ортометрична висота, нев'язка</translation>
  </message>
  <message>
   <source>Turns measured height differences into differences of geopotential, and adjusts lines and loops by least squares, with weights inverse to length. A benchmark with a known height is held fixed; leave that field empty for the others. A section's difference is its end's height less its start's, in metres. Benchmarks that are not connected to a fixed one are named, and the run is refused.</source>
   <translation>Перетворює виміряні перевищення на різниці геопотенціалу й вирівнює ходи та полігони методом найменших квадратів із вагами, оберненими до довжини. Репер із відомою висотою вважається вихідним; для решти залиште це поле порожнім. Перевищення секції — це висота її кінця мінус висота початку, у метрах. Якщо є репери, не зв'язані з вихідним, алгоритм називає їх і зупиняється.</translation>
  </message>
  <message>
   <source>Gravity is the full value at the mark, in mGal, Gal or m/s². Where it is empty, the gravity model gives it. An error of 10 mGal costs 1 mm in 100 m of height. Benchmarks need only approximate positions.</source>
   <translation>Сила тяжіння — це повне значення на репері, у мГал, Гал або м/с². Де її не задано, вона береться з моделі гравітаційного поля. Похибка 10 мГал дає 1 мм на 100 м висоти. Для реперів досить наближених координат.</translation>
  </message>
  <message>
   <source>Benchmarks get the geopotential number “geopot” (m²/s²), the heights “h_normal”, “h_dynamic” and “h_ortho” (Helmert's), and the standard error “error_mm”. Sections get the normal correction “normal_mm”, the adjustment “v_mm”, and “w_test”, which is the adjustment over its expected error. Each independent line and loop gets its misclosure as measured, “raw_mm”, and with gravity, “misclos_mm”.</source>
   <translation>Репери отримують геопотенціальне число «geopot» (м²/с²), висоти «h_normal», «h_dynamic» і «h_ortho» (за Гельмертом) та СКП «error_mm». Секції отримують нормальну поправку «normal_mm», поправку з вирівнювання «v_mm» і «w_test» — цю поправку, поділену на її очікувану СКП. Кожен незалежний хід і полігон отримує нев'язку за вимірами, «raw_mm», і з урахуванням сили тяжіння, «misclos_mm».</translation>
  </message>
  <message>
   <source>A row with missing or impossible values is left out, with the cause in “reason”.</source>
   <translation>Рядок із пропущеними або неможливими значеннями вилучається, а причина записується в поле «reason».</translation>
  </message>
  <message>
   <source>Name of the benchmark</source>
   <translation>Назва репера</translation>
  </message>
  <message>
   <source>Known height (empty for new benchmarks)</source>
   <translation>Відома висота (порожня для нових реперів)</translation>
  </message>
  <message>
   <source>Known heights are</source>
   <translation>Тип відомих висот</translation>
  </message>
  <message>
   <source>Normal heights</source>
   <translation>Нормальні висоти</translation>
  </message>
  <message>
   <source>Dynamic heights</source>
   <translation>Динамічні висоти</translation>
  </message>
  <message>
   <source>Orthometric heights</source>
   <translation>Ортометричні висоти</translation>
  </message>
  <message>
   <source>Geopotential numbers (m²/s²)</source>
   <translation>Геопотенціальні числа (м²/с²)</translation>
  </message>
  <message>
   <source>Observed gravity</source>
   <translation>Виміряна сила тяжіння</translation>
  </message>
  <message>
   <source>From benchmark</source>
   <translation>Від репера</translation>
  </message>
  <message>
   <source>To benchmark</source>
   <translation>До репера</translation>
  </message>
  <message>
   <source>Measured height difference (m)</source>
   <translation>Виміряне перевищення (м)</translation>
  </message>
  <message>
   <source>Expected error of 1 km (mm)</source>
   <translation>Очікувана СКП на 1 км (мм)</translation>
  </message>
  <message>
   <source>Tolerance, mm/√km (3, 5, 10, 20 for classes I–IV)</source>
   <translation>Допуск k·√L (L у км): k, мм (3, 5, 10, 20 для класів I–IV)</translation>
  </message>
  <message>
   <source>Adjusted benchmarks</source>
   <translation>Вирівняні репери</translation>
  </message>
  <message>
   <source>Adjusted sections</source>
   <translation>Вирівняні секції</translation>
  </message>
  <message>
   <source>Misclosures over the tolerance</source>
   <translation>Нев'язки понад допуск</translation>
  </message>
  <message>
   <source>Astrogeodetic deflections and Laplace azimuth</source>
   <translation>Астрономо-геодезичні відхилення й азимут Лапласа</translation>
  </message>
  <message>
   <source>deflection of the vertical, astronomical, Laplace, azimuth, plumb line</source>
   <translation>відхилення прямовисної лінії, астрономічний, Лаплас, азимут, висок</translation>
  </message>
  <message>
   <source>Compares astronomical latitude φ and longitude λ with each point's geodetic B and L. The deflections refer to the layer's ellipsoid, and are in seconds, positive when the astronomical zenith lies north and east of the geodetic one.</source>
   <translation>Порівнює астрономічні широту φ і довготу λ з геодезичними B і L кожного пункту. Відхилення прямовисної лінії віднесено до еліпсоїда шару й подано в секундах; вони додатні, коли астрономічний зеніт лежить на північ і на схід від геодезичного.</translation>
  </message>
  <message>
   <source>“xi_geom” = φ − B and “eta” = (λ − L) cos B lie between the plumb line and the ellipsoid's normal; use them to reduce measured angles. “xi” = φ − B − 0.171″·h[km]·sin 2B allows for the curvature of the normal plumb line; use it for levelling and to compare with a gravity model. “theta” is the size of (xi, eta).</source>
   <translation>«xi_geom» = φ − B і «eta» = (λ − L) cos B — кути між прямовисною лінією та нормаллю до еліпсоїда; ними редукують виміряні кути. «xi» = φ − B − 0,171″·h[км]·sin 2B враховує кривину нормальної силової лінії; його беруть для нівелювання й порівняння з моделлю гравітаційного поля. «theta» — повне відхилення за (xi, eta).</translation>
  </message>
  <message>
   <source>With an astronomical azimuth α, “az_laplace” is the geodetic azimuth of the normal section and “d_laplace” the correction in seconds, close to −η tan B. The sight is taken as level unless its zenith distance is given.</source>
   <translation>Якщо задано астрономічний азимут α, «az_laplace» — геодезичний азимут нормального перерізу, а «d_laplace» — поправка в секундах, близька до −η tg B. Візирний промінь вважається горизонтальним, якщо не задано його зенітної відстані.</translation>
  </message>
  <message>
   <source>Astronomical latitude</source>
   <translation>Астрономічна широта</translation>
  </message>
  <message>
   <source>Astronomical longitude</source>
   <translation>Астрономічна довгота</translation>
  </message>
  <message>
   <source>Astronomical azimuth</source>
   <translation>Астрономічний азимут</translation>
  </message>
  <message>
   <source>Zenith distance</source>
   <translation>Зенітна відстань</translation>
  </message>
  <message>
   <source>The astronomical position is too far from the geodetic one.</source>
   <translation>Астрономічні координати надто далекі від геодезичних.</translation>
  </message>
  <message>
   <source>Astronomical and astrogravimetric levelling</source>
   <translation>Астрономічне й астрономо-гравіметричне нівелювання</translation>
  </message>
  <message>
   <source>astronomical levelling, astrogravimetric, quasigeoid, profile, deflection of the vertical</source>
   <translation>астрономічне нівелювання, астрономо-гравіметричне, квазігеоїд, профіль, відхилення прямовисної лінії</translation>
  </message>
  <message>
   <source>Carries the quasigeoid's height ζ, over the layer's ellipsoid, along a line of points with astrogeodetic deflections in seconds. Points are taken in the layer's order, or in that of a field. A line passes over a point that has missing values. Several lines each start from the same value.</source>
   <translation>Передає висоту квазігеоїда ζ над еліпсоїдом шару вздовж ходу пунктів з астрономо-геодезичними відхиленнями прямовисної лінії в секундах. Пункти беруться в порядку шару або за полем. Пункти з пропущеними значеннями до ходу не включаються. Якщо ходів кілька, кожен починається з того самого значення.</translation>
  </message>
  <message>
   <source>Astronomical levelling takes the deflections to change linearly between points, so these must be close: Δζ = −(ξ cos A + η sin A)·s − (g − γ)/γ·Δh. The anomaly g − γ comes from a field in mGal, or from the gravity model.</source>
   <translation>Астрономічне нівелювання припускає, що відхилення змінюються між пунктами лінійно, тому пункти мають бути близькими: Δζ = −(ξ cos A + η sin A)·s − (g − γ)/γ·Δh. Аномалія g − γ береться з поля в мГал або з моделі гравітаційного поля.</translation>
  </message>
  <message>
   <source>Astrogravimetric levelling takes the gravimetric Δζ, and levels only the smooth difference between the astrogeodetic and the gravimetric deflections, so the points may be tens of kilometres apart. Gravimetric ζ, ξ and η come from fields, from a raster with the bands “zeta”, “xi” and “eta”, or else from the model.</source>
   <translation>Астрономо-гравіметричне нівелювання бере гравіметричний приріст Δζ і нівелює лише плавну різницю між астрономо-геодезичними та гравіметричними відхиленнями, тому пункти можуть бути за десятки кілометрів один від одного. Гравіметричні ζ, ξ і η беруться з полів, із растра з каналами «zeta», «xi» та «eta», інакше — з моделі.</translation>
  </message>
  <message>
   <source>“chainage” is the distance along the line. “d_zeta” is the change from the point before: “d_astro” from the deflections plus “d_gravity” from gravity. “zeta” is the running sum.</source>
   <translation>«chainage» — відстань уздовж ходу. «d_zeta» — приріст від попереднього пункту: «d_astro» за відхиленнями плюс «d_gravity» за силою тяжіння. «zeta» — накопичена сума.</translation>
  </message>
  <message>
   <source>Astrogeodetic ξ (″)</source>
   <translation>Астрономо-геодезичне ξ (″)</translation>
  </message>
  <message>
   <source>Astrogeodetic η (″)</source>
   <translation>Астрономо-геодезичне η (″)</translation>
  </message>
  <message>
   <source>Astronomical</source>
   <translation>Астрономічне</translation>
  </message>
  <message>
   <source>Astrogravimetric</source>
   <translation>Астрономо-гравіметричне</translation>
  </message>
  <message>
   <source>ζ at the first point (m)</source>
   <translation>ζ у першому пункті (м)</translation>
  </message>
  <message>
   <source>Order along the line</source>
   <translation>Порядок у ході</translation>
  </message>
  <message>
   <source>Name of the line</source>
   <translation>Назва ходу</translation>
  </message>
  <message>
   <source>Free-air anomaly (mGal)</source>
   <translation>Аномалія у вільному повітрі (мГал)</translation>
  </message>
  <message>
   <source>Gravimetric ζ (m)</source>
   <translation>Гравіметрична ζ (м)</translation>
  </message>
  <message>
   <source>Only the astrogravimetric method uses gravimetric deflections. Choose it, or remove them.</source>
   <translation>Гравіметричні відхилення потрібні лише астрономо-гравіметричному методу. Виберіть його або приберіть їх.</translation>
  </message>
  <message>
   <source>Two points of a line have the order {order:g}. Renumber them, or choose the field that names the lines.</source>
   <translation>Два пункти одного ходу мають порядковий номер {order:g}. Перенумеруйте їх або виберіть поле з назвами ходів.</translation>
  </message>
  <message>
   <source>The first point of a line has no result, so the starting ζ is given to the next usable one.</source>
   <translation>Перший пункт ходу не має результату, тому початкову ζ надано наступному придатному.</translation>
  </message>
  <message>
   <source>Deformation between two epochs</source>
   <translation>Деформації між двома епохами</translation>
  </message>
  <message>
   <source>deformation, monitoring, displacement, strain, stable points, subsidence</source>
   <translation>деформація, моніторинг, зміщення, дилатація, стабільні пункти, осідання</translation>
  </message>
  <message>
   <source>Compares two epochs of a network, matched by name, in one projected or local system. The largest group of points that kept its shape is found, and defines the datum. A field can limit that search to the reference points. Errors are taken as independent and equal in all directions, so give realistic ones.</source>
   <translation>Порівнює дві епохи (цикли) мережі, зіставлені за назвами, в одній плоскій або умовній системі. Алгоритм знаходить найбільшу групу пунктів, що зберегла форму, і вона задає датум. Пошук можна обмежити опорними пунктами за допомогою поля. Похибки вважаються незалежними й однаковими в усіх напрямках, тому задавайте реалістичні.</translation>
  </message>
  <message>
   <source>Each point gets its displacement in millimetres: “d_north”, “d_east”, “d_plan” and its “bearing”. “test” is the χ² statistic over its critical value, so a point has “moved” if it is over 1. “stable” marks the datum's points. If both layers have Z, heights are tested apart, on their own stable points: “d_up”, “test_up” and “moved_up”.</source>
   <translation>Кожен пункт отримує зміщення в міліметрах: «d_north», «d_east», «d_plan» і його дирекційний кут «bearing». «test» — статистика χ², поділена на критичне значення; якщо вона більша за 1, пункт змістився («moved»). «stable» позначає пункти датума. Якщо обидва шари мають Z, висоти перевіряються окремо, за власними стабільними пунктами: «d_up», «test_up» і «moved_up».</translation>
  </message>
  <message>
   <source>Each Delaunay triangle gets its strain in millionths (mm/km), with extension positive: the tensor “e_north”, “e_east” and “e_shear”; the principal strains “e_max” and “e_min”, with the bearing “e_max_brg”; “dilatation” and its error “dilat_err”; “max_shear”; the clockwise “rotation”; and a test. A free scale takes the stable points' own dilatation out of the strain.</source>
   <translation>Кожен трикутник Делоне отримує деформацію в мільйонних частках (мм/км), розтяг додатний: тензор «e_north», «e_east» і «e_shear»; головні деформації «e_max» і «e_min» із дирекційним кутом «e_max_brg»; дилатацію «dilatation» та її СКП «dilat_err»; найбільший зсув «max_shear»; обертання за годинниковою стрілкою «rotation»; і перевірку значущості. Вільний масштаб вилучає з деформації власну дилатацію стабільних пунктів.</translation>
  </message>
  <message>
   <source>First epoch</source>
   <translation>Перша епоха</translation>
  </message>
  <message>
   <source>Point name in the first epoch</source>
   <translation>Назва пункту в першій епосі</translation>
  </message>
  <message>
   <source>Second epoch</source>
   <translation>Друга епоха</translation>
  </message>
  <message>
   <source>Point name in the second epoch</source>
   <translation>Назва пункту в другій епосі</translation>
  </message>
  <message>
   <source>Error of one coordinate in one epoch (mm)</source>
   <translation>СКП однієї координати в одній епосі (мм)</translation>
  </message>
  <message>
   <source>Error of a height in one epoch (mm)</source>
   <translation>СКП висоти в одній епосі (мм)</translation>
  </message>
  <message>
   <source>The epochs' datums may differ by</source>
   <translation>Можлива відмінність датумів двох епох</translation>
  </message>
  <message>
   <source>Shift and rotation</source>
   <translation>Зсув і поворот</translation>
  </message>
  <message>
   <source>Shift</source>
   <translation>Зсув</translation>
  </message>
  <message>
   <source>Shift, rotation and scale</source>
   <translation>Зсув, поворот і масштаб</translation>
  </message>
  <message>
   <source>Nothing</source>
   <translation>Немає</translation>
  </message>
  <message>
   <source>Confidence of each test (%)</source>
   <translation>Довірча ймовірність кожної перевірки (%)</translation>
  </message>
  <message>
   <source>Reference point (1 or true)</source>
   <translation>Опорний пункт (1 або true)</translation>
  </message>
  <message>
   <source>Each point's error in the first epoch (mm)</source>
   <translation>СКП кожного пункту в першій епосі (мм)</translation>
  </message>
  <message>
   <source>Each point's error in the second epoch (mm)</source>
   <translation>СКП кожного пункту в другій епосі (мм)</translation>
  </message>
  <message>
   <source>Smallest angle of a triangle (°)</source>
   <translation>Найменший кут трикутника (°)</translation>
  </message>
  <message>
   <source>Displacements</source>
   <translation>Зміщення</translation>
  </message>
  <message>
   <source>Strain</source>
   <translation>Деформація</translation>
  </message>
  <message>
   <source>Stable points</source>
   <translation>Стабільні пункти</translation>
  </message>
  <message>
   <source>Points that moved in plan</source>
   <translation>Пункти, що змістилися в плані</translation>
  </message>
  <message>
   <source>Points that moved in height</source>
   <translation>Пункти, що змістилися за висотою</translation>
  </message>
  <message>
   <source>Ellipsoid quantities at points</source>
   <translation>Елементи еліпсоїда в точках</translation>
  </message>
  <message>
   <source>radius of curvature, meridian arc, parallel arc, reduced latitude, normal gravity</source>
   <translation>радіус кривини, дуга меридіана, дуга паралелі, приведена широта, нормальна сила тяжіння</translation>
  </message>
  <message>
   <source>Radii of curvature: of the meridian, “r_meridian” (M); of the prime vertical, “r_vertical” (N); their mean √(MN), “r_mean”; of the parallel, “r_parallel”; and, with an azimuth, of that normal section, “r_section”.</source>
   <translation>Радіуси кривини: меридіана, «r_meridian» (M); першого вертикала, «r_vertical» (N); середній √(MN), «r_mean»; паралелі, «r_parallel»; а якщо задано азимут — відповідного нормального перерізу, «r_section».</translation>
  </message>
  <message>
   <source>“lat_reduc” and “lat_geoc” are the reduced and geocentric latitudes of the point on the ellipsoid. “arc_merid” runs along the meridian from the starting latitude, positive northwards. “arc_parall” runs along the point's parallel from the starting longitude, positive eastwards.</source>
   <translation>«lat_reduc» і «lat_geoc» — приведена й геоцентрична широти точки на еліпсоїді. «arc_merid» — дуга меридіана від початкової широти, додатна на північ. «arc_parall» — дуга паралелі точки від початкової довготи, додатна на схід.</translation>
  </message>
  <message>
   <source>“gamma0” is normal gravity on the ellipsoid, and “gamma” at the point's height if it has one, in mGal. The formula is chosen apart from the ellipsoid. Helmert's 1909 formula goes with old catalogues in the Potsdam system.</source>
   <translation>«gamma0» — нормальна сила тяжіння на еліпсоїді, а «gamma» — на висоті точки, якщо вона є, у мГал. Формула вибирається окремо від еліпсоїда. Формула Гельмерта 1909 року відповідає старим каталогам у Потсдамській системі.</translation>
  </message>
  <message>
   <source>Azimuth of a normal section</source>
   <translation>Азимут нормального перерізу</translation>
  </message>
  <message>
   <source>Latitude where the meridian arc starts (°)</source>
   <translation>Широта початку дуги меридіана (°)</translation>
  </message>
  <message>
   <source>Longitude where the parallel arc starts (°)</source>
   <translation>Довгота початку дуги паралелі (°)</translation>
  </message>
  <message>
   <source>Area and perimeter on the ellipsoid</source>
   <translation>Площа й периметр на еліпсоїді</translation>
  </message>
  <message>
   <source>area, perimeter, parcel, ellipsoid, distortion</source>
   <translation>площа, периметр, земельна ділянка, еліпсоїд, спотворення</translation>
  </message>
  <message>
   <source>Measures each polygon on the ellipsoid: “a_ellips” (m²) and “p_ellips” (m). For a projected layer, “a_grid” and “p_grid” are the same on the plane, and “a_diff” is the grid area less the ellipsoidal one. Holes are taken out of the area and added to the perimeter.</source>
   <translation>Вимірює кожен полігон на еліпсоїді: «a_ellips» (м²) і «p_ellips» (м). Для шару в проєкції «a_grid» і «p_grid» — те саме на площині, а «a_diff» — площа на площині мінус площа на еліпсоїді. Отвори віднімаються від площі й додаються до периметра.</translation>
  </message>
  <message>
   <source>Edges are geodesics between the vertices. Choose straight edges for a map sheet or another figure that is bounded by parallels or by long grid lines. An invalid polygon, such as one that crosses itself, has no area.</source>
   <translation>Сторони — це геодезичні лінії між вершинами. Для трапеції аркуша карти чи іншої фігури, обмеженої паралелями або довгими лініями координатної сітки, виберіть прямі сторони. Некоректний полігон, наприклад із самоперетином, площі не має.</translation>
  </message>
  <message>
   <source>Polygons</source>
   <translation>Полігони</translation>
  </message>
  <message>
   <source>Edges</source>
   <translation>Сторони</translation>
  </message>
  <message>
   <source>Geodesics</source>
   <translation>Геодезичні лінії</translation>
  </message>
  <message>
   <source>Straight in the layer's coordinates</source>
   <translation>Прямі в координатах шару</translation>
  </message>
  <message>
   <source>Direct problem on the ellipsoid</source>
   <translation>Пряма геодезична задача на еліпсоїді</translation>
  </message>
  <message>
   <source>geodesic, direct problem, azimuth, distance, ellipsoid</source>
   <translation>геодезична лінія, пряма задача, азимут, відстань, еліпсоїд</translation>
  </message>
  <message>
   <source>Follows a geodesic from each point, for a given azimuth (clockwise from north) and length on the ellipsoid. The output holds the end points, in the input's system.</source>
   <translation>Прокладає з кожної точки геодезичну лінію із заданими азимутом (від півночі за годинниковою стрілкою) і довжиною на еліпсоїді. Результат містить кінцеві точки в системі вхідних даних.</translation>
  </message>
  <message>
   <source>“lat2” and “lon2” are the end's latitude and longitude. “back_az” is the direction at the end back towards the start, from 0° to 360°.</source>
   <translation>«lat2» і «lon2» — широта й довгота кінцевої точки. «back_az» — напрямок у кінцевій точці назад на початкову, від 0° до 360°.</translation>
  </message>
  <message>
   <source>Geodetic azimuth</source>
   <translation>Геодезичний азимут</translation>
  </message>
  <message>
   <source>Length on the ellipsoid</source>
   <translation>Довжина на еліпсоїді</translation>
  </message>
  <message>
   <source>Inverse problem on the ellipsoid</source>
   <translation>Обернена геодезична задача на еліпсоїді</translation>
  </message>
  <message>
   <source>geodesic, inverse problem, azimuth, distance, ellipsoid</source>
   <translation>геодезична лінія, обернена задача, азимут, відстань, еліпсоїд</translation>
  </message>
  <message>
   <source>Finds the shortest line on the ellipsoid from each line's first vertex to its last, at any distance. A table works too: choose its coordinate fields among the advanced parameters.</source>
   <translation>Знаходить найкоротшу лінію на еліпсоїді від першої вершини кожної лінії до останньої, на будь-якій відстані. Підходить і таблиця: виберіть її поля координат в розширених параметрах.</translation>
  </message>
  <message>
   <source>“s” is the geodesic's length. “azimuth” is its direction at the first point. “back_az” is the direction at the second point back towards the first, so it differs from “azimuth” by about 180°. Both run clockwise from north, from 0° to 360°.</source>
   <translation>«s» — довжина геодезичної лінії. «azimuth» — її напрямок у першій точці. «back_az» — напрямок у другій точці назад на першу, тож він відрізняється від «azimuth» приблизно на 180°. Обидва відлічуються від півночі за годинниковою стрілкою, від 0° до 360°.</translation>
  </message>
  <message>
   <source>Azimuth to grid bearing and back</source>
   <translation>Азимут у дирекційний кут і навпаки</translation>
  </message>
  <message>
   <source>azimuth, grid bearing, convergence, arc-to-chord, Gauss–Krüger</source>
   <translation>азимут, дирекційний кут, зближення меридіанів, поправка за кривину, Гаусс–Крюгер</translation>
  </message>
  <message>
   <source>Turns the geodetic azimuth A at each line's first point into the grid bearing α of its chord, or back: α = A − γ + δ. The layer is in a projected system. The line gives the station and the length, and its second point may be approximate. With no angle field, both angles come from the coordinates.</source>
   <translation>Перетворює геодезичний азимут A в першій точці кожної лінії на дирекційний кут α її хорди або навпаки: α = A − γ + δ. Шар має бути в проєкції. Лінія задає станцію й довжину, а її друга точка може бути наближеною. Без поля кута обидва кути обчислюються за координатами.</translation>
  </message>
  <message>
   <source>“converg” is the meridian convergence γ, positive east of the central meridian. “d_chord” is the arc-to-chord correction δ, in seconds. They are exact for any projection.</source>
   <translation>«converg» — зближення меридіанів γ, додатне на схід від осьового меридіана. «d_chord» — поправка δ за кривину зображення геодезичної лінії, у секундах. Вони строгі для будь-якої проєкції.</translation>
  </message>
  <message>
   <source>Known angle</source>
   <translation>Відомий кут</translation>
  </message>
  <message>
   <source>The known angle is</source>
   <translation>Тип відомого кута</translation>
  </message>
  <message>
   <source>Grid bearing</source>
   <translation>Дирекційний кут</translation>
  </message>
  <message>
   <source>Astrogravimetric interpolation of deflections</source>
   <translation>Астрономо-гравіметрична інтерполяція відхилень</translation>
  </message>
  <message>
   <source>deflection of the vertical, astrogravimetric, interpolation, Laplace points</source>
   <translation>відхилення прямовисної лінії, астрономо-гравіметричний, інтерполяція, пункти Лапласа</translation>
  </message>
  <message>
   <source>Gives astrogeodetic deflections at points that have no astronomical observations. The difference between the astrogeodetic and the gravimetric deflection is smooth, so it is interpolated between three or more Laplace points and added to each point's gravimetric deflection.</source>
   <translation>Дає астрономо-геодезичні відхилення прямовисної лінії в точках без астрономічних спостережень. Різниця між астрономо-геодезичним і гравіметричним відхиленнями плавна, тому її інтерполюють між трьома або більше пунктами Лапласа й додають до гравіметричного відхилення кожної точки.</translation>
  </message>
  <message>
   <source>Linear interpolation in triangles keeps the Laplace points' values, and gives nothing outside them. One least-squares plane smooths their errors, and reaches outside with a warning. Gravimetric deflections come from fields of both layers, from a raster with the bands “xi” and “eta”, or else from the gravity model.</source>
   <translation>Лінійна інтерполяція в трикутниках зберігає значення пунктів Лапласа й нічого не дає поза ними. Одна площина за найменшими квадратами згладжує їхні похибки й діє також назовні, з попередженням. Гравіметричні відхилення беруться з полів обох шарів, із растра з каналами «xi» та «eta», інакше — з моделі гравітаційного поля.</translation>
  </message>
  <message>
   <source>All deflections are in seconds, over the layers' common ellipsoid. Give the Laplace points' “xi” and “eta” from “Astrogeodetic deflections and Laplace azimuth”. The output has the same “xi”, “eta” and “xi_geom”, with the gravimetric “xi_grav” and “eta_grav” beside them.</source>
   <translation>Усі відхилення подано в секундах, відносно спільного еліпсоїда шарів. Для пунктів Лапласа задайте «xi» та «eta» з алгоритму «Астрономо-геодезичні відхилення й азимут Лапласа». Результат має ті самі «xi», «eta» і «xi_geom», а поряд — гравіметричні «xi_grav» та «eta_grav».</translation>
  </message>
  <message>
   <source>Laplace points</source>
   <translation>Пункти Лапласа</translation>
  </message>
  <message>
   <source>Interpolation</source>
   <translation>Інтерполяція</translation>
  </message>
  <message>
   <source>Linear in triangles</source>
   <translation>Лінійна в трикутниках</translation>
  </message>
  <message>
   <source>One least-squares plane</source>
   <translation>Одна площина за найменшими квадратами</translation>
  </message>
  <message>
   <source>Gravimetric ξ of the Laplace points (″)</source>
   <translation>Гравіметричне ξ пунктів Лапласа (″)</translation>
  </message>
  <message>
   <source>Gravimetric η of the Laplace points (″)</source>
   <translation>Гравіметричне η пунктів Лапласа (″)</translation>
  </message>
  <message>
   <source>Scatter of the Laplace points about one plane (″)</source>
   <translation>Розсіювання пунктів Лапласа відносно однієї площини (″)</translation>
  </message>
  <message>
   <source>Deflections depend on the datum. Reproject the points to the Laplace points' datum first.</source>
   <translation>Відхилення прямовисної лінії залежать від датума. Спершу перетворіть точки в систему з датумом пунктів Лапласа.</translation>
  </message>
  <message>
   <source>Choose the gravimetric fields in both layers, or in neither.</source>
   <translation>Виберіть гравіметричні поля в обох шарах або в жодному.</translation>
  </message>
  <message>
   <source>The point lies outside the Laplace points. Only the plane reaches there.</source>
   <translation>Точка лежить поза контуром пунктів Лапласа. Там діє лише площина.</translation>
  </message>
  <message>
   <source>Some points lie outside the Laplace points, so their values are extrapolated.</source>
   <translation>Деякі точки лежать поза контуром пунктів Лапласа, тому їхні значення екстрапольовано.</translation>
  </message>
  <message>
   <source>The Laplace points scatter about one plane by {rms:.2f}″.</source>
   <translation>Розсіювання пунктів Лапласа відносно однієї площини: {rms:.2f}″.</translation>
  </message>
  <message>
   <source>Direct problem on the plane</source>
   <translation>Пряма геодезична задача на площині</translation>
  </message>
  <message>
   <source>direct problem, grid bearing, polar point, plane, COGO</source>
   <translation>пряма задача, дирекційний кут, полярна засічка, площина, COGO</translation>
  </message>
  <message>
   <source>Lays off a grid distance along a grid bearing (clockwise from grid north) from each point. The layer is in a projected system or in local coordinates. Reduce measured distances to the plane first.</source>
   <translation>Відкладає від кожної точки відстань на площині за дирекційним кутом (від осі X за годинниковою стрілкою). Шар має бути в проєкції або в умовних координатах. Виміряні відстані спершу редукуйте на площину.</translation>
  </message>
  <message>
   <source>The output holds the end points. “north2” and “east2” are their X and Y, in the system's own unit.</source>
   <translation>Результат містить кінцеві точки. «north2» і «east2» — їхні X і Y в одиницях системи.</translation>
  </message>
  <message>
   <source>Distance on the plane</source>
   <translation>Відстань на площині</translation>
  </message>
  <message>
   <source>Inverse problem on the plane</source>
   <translation>Обернена геодезична задача на площині</translation>
  </message>
  <message>
   <source>inverse problem, grid bearing, distance, plane, COGO</source>
   <translation>обернена задача, дирекційний кут, відстань, площина, COGO</translation>
  </message>
  <message>
   <source>Finds the grid distance and the grid bearing from each line's first vertex to its last. The layer is in a projected system or in local coordinates.</source>
   <translation>Знаходить відстань на площині й дирекційний кут від першої вершини кожної лінії до останньої. Шар має бути в проєкції або в умовних координатах.</translation>
  </message>
  <message>
   <source>“d_north” and “d_east” are ΔX and ΔY, and “s_grid” is the distance. “bearing” runs clockwise from grid north, and “back_brg” points from the second point back to the first.</source>
   <translation>«d_north» і «d_east» — це ΔX і ΔY, а «s_grid» — відстань. «bearing» відлічується від осі X за годинниковою стрілкою, а «back_brg» спрямований із другої точки назад на першу.</translation>
  </message>
  <message>
   <source>Reduce directions and zenith distances</source>
   <translation>Редукувати напрямки й зенітні відстані</translation>
  </message>
  <message>
   <source>direction, zenith distance, reduction, deflection of the vertical, arc-to-chord</source>
   <translation>напрямок, зенітна відстань, редукція, відхилення прямовисної лінії, поправка за кривину</translation>
  </message>
  <message>
   <source>Each two-point line runs from the station to the target. Every correction is in seconds, has its own column, and is added to the measured value. The corrections are given even with no measured angles.</source>
   <translation>Кожна лінія з двох точок іде від станції до візирної цілі. Кожну поправку подано в секундах в окремому полі; вона додається до виміряного значення. Поправки обчислюються навіть без виміряних кутів.</translation>
  </message>
  <message>
   <source>Directions: “d_deflect” for the deflection of the vertical, “d_height” for the target's height, and “d_geodesic” from the normal section to the geodesic give “dir_ellips”. In a projected layer, the arc-to-chord correction “d_chord” then gives “dir_grid”. Laplace's term and the convergence are left out, because they turn all of a station's directions alike.</source>
   <translation>Напрямки: «d_deflect» за відхилення прямовисної лінії, «d_height» за висоту візирної цілі та «d_geodesic» за перехід від нормального перерізу до геодезичної лінії дають «dir_ellips». У шарі в проєкції поправка за кривину зображення «d_chord» далі дає «dir_grid». Член Лапласа й зближення меридіанів не враховуються, бо вони повертають усі напрямки станції однаково.</translation>
  </message>
  <message>
   <source>Zenith distances: “d_refract” for refraction and “d_zenith” for the deflection give “zen_ellips”, from the ellipsoid's normal. With no measured zenith distance, the coordinates give the slope of the sight.</source>
   <translation>Зенітні відстані: «d_refract» за рефракцію та «d_zenith» за відхилення прямовисної лінії дають «zen_ellips», відлічену від нормалі до еліпсоїда. Без виміряної зенітної відстані нахил променя визначається за координатами.</translation>
  </message>
  <message>
   <source>Deflections at the station, in seconds, come from two fields, from a raster with the bands “xi” and “eta”, or else from the gravity model. Fields are used as they are, so they must hold the angles from the layer's ellipsoid's normal. A raster's or a model's values are converted to that. “xi_used” and “eta_used” show the result.</source>
   <translation>Відхилення прямовисної лінії на станції, у секундах, беруться з двох полів, із растра з каналами «xi» та «eta», інакше — з моделі гравітаційного поля. Поля використовуються без змін, тому мають містити кути від нормалі до еліпсоїда шару. Значення растра чи моделі приводяться до неї. Підсумок показують «xi_used» та «eta_used».</translation>
  </message>
  <message>
   <source>Measured direction</source>
   <translation>Виміряний напрямок</translation>
  </message>
  <message>
   <source>Measured zenith distance</source>
   <translation>Виміряна зенітна відстань</translation>
  </message>
  <message>
   <source>Coefficient of refraction (about 0.13 by day)</source>
   <translation>Коефіцієнт рефракції (удень близько 0,13)</translation>
  </message>
  <message>
   <source>Correct for the deflection of the vertical</source>
   <translation>Ввести поправку за відхилення прямовисної лінії</translation>
  </message>
  <message>
   <source>Deflection ξ (″)</source>
   <translation>Відхилення ξ (″)</translation>
  </message>
  <message>
   <source>Deflection η (″)</source>
   <translation>Відхилення η (″)</translation>
  </message>
  <message>
   <source>The deflection of the vertical is taken as zero.</source>
   <translation>Відхилення прямовисної лінії прийнято нульовим.</translation>
  </message>
  <message>
   <source>Reduce distances to the ellipsoid and the plane</source>
   <translation>Редукувати відстані на еліпсоїд і площину</translation>
  </message>
  <message>
   <source>slope distance, reduction, scale factor, ground to grid, total station</source>
   <translation>похила відстань, редукція, масштаб, редукування ліній, тахеометр</translation>
  </message>
  <message>
   <source>Reduces the slope distance of each two-point line to the geodesic on the ellipsoid, “s_ellips”, and to the straight line on the projection's plane, “s_grid”. The geometry is exact for any projection. The distance must already be corrected for the atmosphere.</source>
   <translation>Редукує похилу відстань кожної лінії з двох точок до геодезичної лінії на еліпсоїді, «s_ellips», і до прямої на площині проєкції, «s_grid». Геометрія строга для будь-якої проєкції. Атмосферну поправку у відстань має бути вже введено.</translation>
  </message>
  <message>
   <source>The layer is in a projected system. Its coordinates give only the line's place and direction, so they may be approximate. “d_ellips” and “d_grid” are the two corrections, and “misclose” is “s_grid” less the length from the coordinates.</source>
   <translation>Шар має бути в проєкції. Його координати задають лише місце й напрямок лінії, тому можуть бути наближеними. «d_ellips» і «d_grid» — дві поправки, а «misclose» — «s_grid» мінус довжина за координатами.</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>Похила відстань</translation>
  </message>
  <message>
   <source>The slope distance is less than the height difference.</source>
   <translation>Похила відстань менша за перевищення.</translation>
  </message>
  <message>
   <source>Some distances are far from the lengths of their lines. Check “misclose”.</source>
   <translation>Деякі відстані дуже відрізняються від довжин своїх ліній. Перевірте «misclose».</translation>
  </message>
  <message>
   <source>Scale distortion raster</source>
   <translation>Растр спотворень довжин</translation>
  </message>
  <message>
   <source>scale factor, distortion, ppm, local system, low distortion projection</source>
   <translation>масштаб, спотворення, ppm, місцева система, проєкція з малими спотвореннями</translation>
  </message>
  <message>
   <source>Maps by how much a distance on the plane exceeds the same distance on the ground, in millionths (ppm, or mm/km). Use it to compare zones, or to choose a local system. The bands are “combined”, “projection” and “height”.</source>
   <translation>Показує, наскільки відстань на площині більша за ту саму відстань на місцевості, у мільйонних частках (ppm, або мм/км). Придатний для порівняння зон і вибору місцевої системи. Канали: «combined» (сумарне), «projection» (за проєкцію) і «height» (за висоту).</translation>
  </message>
  <message>
   <source>The ground is a DEM, or one mean height. Heights above sea level get ζ over the system's ellipsoid from the gravity model. To try out a local system, give a central meridian: a transverse Mercator projection on the same ellipsoid then replaces the system's own.</source>
   <translation>Висота місцевості береться з ЦМР або задається одним середнім значенням. До висот над рівнем моря додається ζ над еліпсоїдом системи з моделі гравітаційного поля. Щоб випробувати місцеву систему, задайте осьовий меридіан: тоді власну проєкцію системи замінить поперечна проєкція Меркатора на тому самому еліпсоїді.</translation>
  </message>
  <message>
   <source>The log gives the range of the distortion, and the factor by which to multiply the system's scale so that the range is centred on zero. Where a projection is not conformal, the worse of the scales along the meridian and the parallel is shown.</source>
   <translation>У журналі наведено діапазон спотворень і множник до масштабу системи, за якого цей діапазон симетричний відносно нуля. Для нерівнокутної проєкції показано гірший із масштабів уздовж меридіана й паралелі.</translation>
  </message>
  <message>
   <source>Plane system</source>
   <translation>Плоска система координат</translation>
  </message>
  <message>
   <source>Height of the ground if there is no DEM (m)</source>
   <translation>Висота місцевості, якщо немає ЦМР (м)</translation>
  </message>
  <message>
   <source>Trial central meridian (°)</source>
   <translation>Пробний осьовий меридіан (°)</translation>
  </message>
  <message>
   <source>Trial factor on the scale</source>
   <translation>Пробний множник до масштабу</translation>
  </message>
  <message>
   <source>Scale distortion</source>
   <translation>Спотворення довжин</translation>
  </message>
  <message>
   <source>Least distortion (ppm)</source>
   <translation>Найменше спотворення (ppm)</translation>
  </message>
  <message>
   <source>Greatest distortion (ppm)</source>
   <translation>Найбільше спотворення (ppm)</translation>
  </message>
  <message>
   <source>Factor on the scale that centres the distortion</source>
   <translation>Множник до масштабу, що центрує спотворення</translation>
  </message>
  <message>
   <source>Scale distortion needs a plane (projected) system.</source>
   <translation>Для спотворень довжин потрібна плоска система (проєкція).</translation>
  </message>
  <message>
   <source>The ground is taken at the height 0. Each 100 m of real height lowers the distortion by 16 ppm.</source>
   <translation>Місцевість узято на висоті 0. Кожні 100 м справжньої висоти зменшують спотворення на 16 ppm.</translation>
  </message>
  <message>
   <source>The extent lies wholly outside the DEM or the system.</source>
   <translation>Охоплення повністю лежить поза ЦМР або поза системою координат.</translation>
  </message>
  <message>
   <source>The distortion runs from {low:.1f} to {high:.1f} ppm. A factor of {best:.7f} on the scale would bring it within ±{half:.1f} ppm.</source>
   <translation>Спотворення становить від {low:.1f} до {high:.1f} ppm. Множник {best:.7f} до масштабу звів би його до ±{half:.1f} ppm.</translation>
  </message>
  <message>
   <source>Distances for setting out</source>
   <translation>Відстані для винесення в натуру</translation>
  </message>
  <message>
   <source>setting out, stakeout, grid to ground, slope distance, scale factor</source>
   <translation>винесення в натуру, розмічування, з площини на місцевість, похила відстань, масштаб</translation>
  </message>
  <message>
   <source>Takes the grid distance of each two-point line back to the ground. The layer is in a projected system. The grid distance comes from the coordinates, or from a field.</source>
   <translation>Переводить відстань на площині кожної лінії з двох точок назад на місцевість. Шар має бути в проєкції. Відстань на площині береться з координат або з поля.</translation>
  </message>
  <message>
   <source>“s_grid” is on the plane and “s_ellips” on the ellipsoid. “s_slope” is the straight distance from the instrument to the target, and “s_level” is its part in the instrument's horizon. “ppm” is by how much the grid distance exceeds a level one at the line's mean height.</source>
   <translation>«s_grid» — на площині, «s_ellips» — на еліпсоїді. «s_slope» — пряма відстань від приладу до візирної цілі, а «s_level» — її проєкція на горизонт приладу. «ppm» показує, наскільки відстань на площині більша за горизонтальну на середній висоті лінії.</translation>
  </message>
  <message>
   <source>Grid distance, instead of the line's length</source>
   <translation>Відстань на площині, замість довжини лінії</translation>
  </message>
  <message>
   <source>Solve spheroidal triangles</source>
   <translation>Розв'язати сфероїдні трикутники</translation>
  </message>
  <message>
   <source>triangle, triangulation, spherical excess, Legendre, additaments, misclosure</source>
   <translation>трикутник, тріангуляція, сферичний надлишок, Лежандр, адитаменти, нев'язка</translation>
  </message>
  <message>
   <source>Solves each row's triangle from its three measured angles and the side a, which lies opposite the angle A. They must already be reduced to the ellipsoid. The mean latitude comes from a field, or from the geometry's centre. Sides may be up to 500 km long.</source>
   <translation>Розв'язує трикутник кожного рядка за трьома виміряними кутами і стороною a, що лежить проти кута A. Їх має бути вже редуковано на еліпсоїд. Середня широта береться з поля або з центра геометрії. Сторони можуть бути завдовжки до 500 км.</translation>
  </message>
  <message>
   <source>“excess” is the spherical excess, and “misclose” is the sum of the angles less 180° and the excess, both in seconds. “adj_a”, “adj_b” and “adj_c” are the angles, each corrected by a third of the misclosure.</source>
   <translation>«excess» — сферичний надлишок, а «misclose» — сума кутів мінус 180° і мінус надлишок, обидва в секундах. «adj_a», «adj_b» і «adj_c» — кути, кожен виправлений на третину нев'язки.</translation>
  </message>
  <message>
   <source>The sides b and c are given three times: “side_b” and “side_c” by spherical trigonometry on the sphere of radius √(MN), “b_legendre” and “c_legendre” by Legendre's theorem, and “b_addit” and “c_addit” by additaments. The error of one angle is estimated from all the misclosures, by Ferrero's formula.</source>
   <translation>Сторони b і c подано тричі: «side_b» і «side_c» за сферичною тригонометрією на сфері радіуса √(MN), «b_legendre» і «c_legendre» за теоремою Лежандра, «b_addit» і «c_addit» за способом адитаментів. СКП одного кута оцінюється за всіма нев'язками за формулою Ферреро.</translation>
  </message>
  <message>
   <source>Angle A</source>
   <translation>Кут A</translation>
  </message>
  <message>
   <source>Angle B</source>
   <translation>Кут B</translation>
  </message>
  <message>
   <source>Angle C</source>
   <translation>Кут C</translation>
  </message>
  <message>
   <source>Side a, opposite A</source>
   <translation>Сторона a, проти кута A</translation>
  </message>
  <message>
   <source>Mean latitude, instead of the geometry</source>
   <translation>Середня широта, замість геометрії</translation>
  </message>
  <message>
   <source>Largest possible misclosure (″)</source>
   <translation>Найбільша можлива нев'язка (″)</translation>
  </message>
  <message>
   <source>Error of one angle (″)</source>
   <translation>СКП одного кута (″)</translation>
  </message>
  <message>
   <source>An angle is zero.</source>
   <translation>Один із кутів дорівнює нулю.</translation>
  </message>
  <message>
   <source>These values give no triangle with sides under 500 km.</source>
   <translation>Ці значення не дають трикутника зі сторонами до 500 км.</translation>
  </message>
  <message>
   <source>The misclosure is too large. Check the angles.</source>
   <translation>Нев'язка завелика. Перевірте кути.</translation>
  </message>
  <message>
   <source>Error of one angle, by Ferrero's formula: {error:.2f}″.</source>
   <translation>СКП одного кута за формулою Ферреро: {error:.2f}″.</translation>
  </message>
  <message>
   <source>Direct problem in space</source>
   <translation>Пряма геодезична задача в просторі</translation>
  </message>
  <message>
   <source>direct problem, slope distance, zenith distance, topocentric, ENU</source>
   <translation>пряма задача, похила відстань, зенітна відстань, топоцентричні координати, ENU</translation>
  </message>
  <message>
   <source>Finds the point at the end of a straight line from each station. Z is the ellipsoidal height. Give either the slope distance, the azimuth and the zenith distance, or the three topocentric coordinates. All refer to the ellipsoid's normal, so reduce measured angles first.</source>
   <translation>Знаходить точку на кінці прямої, проведеної з кожної станції. Z — геодезична висота. Задайте або похилу відстань, азимут і зенітну відстань, або три топоцентричні координати. Усі вони віднесені до нормалі до еліпсоїда, тому виміряні кути спершу редукуйте.</translation>
  </message>
  <message>
   <source>The output holds the end points, with latitude “lat2”, longitude “lon2” and ellipsoidal height “h2”. “back_az” and “back_zen” hold at the end, looking back at the station.</source>
   <translation>Результат містить кінцеві точки з широтою «lat2», довготою «lon2» і геодезичною висотою «h2». «back_az» і «back_zen» визначено в кінцевій точці, у напрямку назад на станцію.</translation>
  </message>
  <message>
   <source>Or topocentric north</source>
   <translation>Або топоцентрична координата на північ</translation>
  </message>
  <message>
   <source>Topocentric east</source>
   <translation>Топоцентрична координата на схід</translation>
  </message>
  <message>
   <source>Topocentric up</source>
   <translation>Топоцентрична координата вгору</translation>
  </message>
  <message>
   <source>Choose either the distance, azimuth and zenith distance, or the three topocentric coordinates.</source>
   <translation>Виберіть або відстань, азимут і зенітну відстань, або три топоцентричні координати.</translation>
  </message>
  <message>
   <source>Inverse problem in space</source>
   <translation>Обернена геодезична задача в просторі</translation>
  </message>
  <message>
   <source>inverse problem, slope distance, zenith distance, topocentric, ENU</source>
   <translation>обернена задача, похила відстань, зенітна відстань, топоцентричні координати, ENU</translation>
  </message>
  <message>
   <source>Finds the straight line in space between the two ends of each line. Z is the ellipsoidal height.</source>
   <translation>Знаходить пряму в просторі між двома кінцями кожної лінії. Z — геодезична висота.</translation>
  </message>
  <message>
   <source>“s_slope” is the slope distance. “azimuth” (of the normal section, clockwise from north) and “zenith” (from the ellipsoid's normal, with no refraction) hold at the first point. “back_az” and “back_zen” hold at the second point, looking back at the first. “d_north”, “d_east” and “d_up” are the second point's topocentric coordinates at the first.</source>
   <translation>«s_slope» — похила відстань. «azimuth» (нормального перерізу, від півночі за годинниковою стрілкою) і «zenith» (від нормалі до еліпсоїда, без рефракції) визначено в першій точці. «back_az» і «back_zen» визначено в другій точці, у напрямку назад на першу. «d_north», «d_east» і «d_up» — топоцентричні координати другої точки відносно першої.</translation>
  </message>
  <message>
   <source>a = {axis} m and 1/f = {flattening} do not describe an ellipsoid.</source>
   <translation>a = {axis} м і 1/f = {flattening} не задають еліпсоїда.</translation>
  </message>
  <message>
   <source>The common points do not determine all the parameters: they are too few, coincide or are collinear. Add points, fix a parameter or choose a simpler model.</source>
   <translation>Суміщені пункти не визначають усіх параметрів: їх замало, вони збігаються або лежать на одній прямій. Додайте пункти, зафіксуйте параметр або виберіть простішу модель.</translation>
  </message>
  <message>
   <source>The fit does not converge. Look for gross errors and wrong systems, check the fixed parameters, or choose a simpler model.</source>
   <translation>Ітерації не збігаються. Пошукайте грубі похибки й хибні системи координат, перевірте зафіксовані параметри або виберіть простішу модель.</translation>
  </message>
  <message>
   <source>The source and the target are mirror images, so one of them has swapped axes: surveyors write X for north, and QGIS takes east first.</source>
   <translation>Вихідні й цільові пункти дзеркальні одні до одних, отже в одних із них переставлено осі: геодезисти позначають через X північ, а QGIS бере першим схід.</translation>
  </message>
  <message>
   <source>It is the source: set “Swap east and north” for it.</source>
   <translation>Це вихідні пункти: увімкніть для них «Переставити осі».</translation>
  </message>
  <message>
   <source>It is the target: set “Swap east and north” for it.</source>
   <translation>Це цільові пункти: увімкніть для них «Переставити осі».</translation>
  </message>
  <message>
   <source>Set “Swap east and north” for that side.</source>
   <translation>Увімкніть для них «Переставити осі».</translation>
  </message>
  <message>
   <source>The points do not lie in {system}. Check the layer's coordinate system.</source>
   <translation>Пункти не лежать у системі {system}. Перевірте систему координат шару.</translation>
  </message>
  <message>
   <source>It lies {distance:.1f} m from “{name}”.</source>
   <translation>Лежить за {distance:.1f} м від «{name}».</translation>
  </message>
  <message>
   <source>It differs from its neighbours by {deviation:.3f} m; the tolerance is {limit:.3f} m.</source>
   <translation>Відрізняється від сусідніх на {deviation:.3f} м; допуск — {limit:.3f} м.</translation>
  </message>
  <message>
   <source>The network has too few inner points to show how good the field is, so its accuracy is a rough figure. Add points, or fit Helmert parameters instead.</source>
   <translation>У мережі замало внутрішніх пунктів, щоб оцінити якість поля, тому його точність орієнтовна. Додайте пункти або визначте натомість параметри Гельмерта.</translation>
  </message>
  <message>
   <source>PROJ can read the triangles of at most {limit} points, so after screening the points were thinned to {distance:g} m apart. To use them all, build the field in parts.</source>
   <translation>PROJ читає трикутники щонайбільше {limit} пунктів, тому після відбракування пункти проріджено до відстані {distance:g} м. Щоб використати всі, будуйте поле частинами.</translation>
  </message>
  <message>
   <source>Screening rejected {count} of {total} points. If they are sound, the distortion is rougher than the tolerance allows and the stated accuracy is too good: raise the tolerance.</source>
   <translation>Відбраковано пунктів: {count} із {total}. Якщо вони надійні, то деформації різкіші, ніж дозволяє допуск, а вказану точність завищено: збільште допуск.</translation>
  </message>
  <message>
   <source>Triangles that the field turns over: {count}. It has no single reverse there. Look for blunders, or thin the points more.</source>
   <translation>Трикутників, які поле вивертає: {count}. У них немає однозначного зворотного трансформування. Пошукайте грубі похибки або сильніше прорідіть пункти.</translation>
  </message>
  <message>
   <source>Points rejected as blunders ({count}): {names}.</source>
   <translation>Пункти, відбраковані через грубі похибки ({count}): {names}.</translation>
  </message>
  <message>
   <source>Points thinned out as too close to others ({count}): {names}.</source>
   <translation>Пункти, вилучені як надто близькі до інших ({count}): {names}.</translation>
  </message>
  <message>
   <source>Points left out as too far from the rest to project ({count}): {names}.</source>
   <translation>Пункти, пропущені як надто далекі від решти для проєктування на площину ({count}): {names}.</translation>
  </message>
  <message>
   <source>Check points that lie outside the network and are not counted ({count}): {names}.</source>
   <translation>Контрольні пункти, що лежать поза мережею і не враховані ({count}): {names}.</translation>
  </message>
  <message>
   <source>All the target points lie in one place. Check their coordinates.</source>
   <translation>Усі цільові пункти лежать в одному місці. Перевірте їхні координати.</translation>
  </message>
  <message>
   <source>Fewer than three points are left after thinning those closer than {distance:g} m. Lower the thinning distance.</source>
   <translation>Після проріджування пунктів, ближчих за {distance:g} м, залишилося менше трьох. Зменште відстань проріджування.</translation>
  </message>
  <message>
   <source>A field needs at least three common points, and only {count} can be used.</source>
   <translation>Для поля потрібні щонайменше три суміщені пункти, а придатних лише {count}.</translation>
  </message>
  <message>
   <source>affine finite elements on Delaunay triangles</source>
   <translation>афінні скінченні елементи на трикутниках Делоне</translation>
  </message>
  <message>
   <source>thin-plate spline</source>
   <translation>сплайн тонкої пластини</translation>
  </message>
  <message>
   <source>Give no result</source>
   <translation>Не давати результату</translation>
  </message>
  <message>
   <source>Keep the nearest edge's correction within the margin</source>
   <translation>Зберігати в межах смуги поправку найближчого краю</translation>
  </message>
  <message>
   <source>Fade to the Helmert trend across the margin</source>
   <translation>Плавно перейти в межах смуги до тренду Гельмерта</translation>
  </message>
  <message>
   <source>used</source>
   <translation>використано</translation>
  </message>
  <message>
   <source>check point</source>
   <translation>контрольний пункт</translation>
  </message>
  <message>
   <source>switched off</source>
   <translation>вимкнено</translation>
  </message>
  <message>
   <source>thinned</source>
   <translation>проріджено</translation>
  </message>
  <message>
   <source>blunder</source>
   <translation>груба похибка</translation>
  </message>
  <message>
   <source>Outside the network the field gives no result.</source>
   <translation>Поза мережею поле не дає результату.</translation>
  </message>
  <message>
   <source>For {margin:g} m outside the network the field keeps the correction of the nearest edge. Further out it gives no result.</source>
   <translation>У смузі {margin:g} м поза мережею поле зберігає поправку найближчого краю. Далі воно не дає результату.</translation>
  </message>
  <message>
   <source>Over {margin:g} m outside the network the field fades to the Helmert trend. Further out it gives no result.</source>
   <translation>У смузі {margin:g} м поза мережею поле плавно переходить до тренду Гельмерта. Далі воно не дає результату.</translation>
  </message>
  <message>
   <source>NTv2 and GeoTIFF grids shift latitudes and longitudes, which local coordinates do not have. Assign both layers their systems, or leave these outputs out.</source>
   <translation>Сітки NTv2 і GeoTIFF зміщують широти й довготи, яких умовні координати не мають. Призначте обом шарам їхні системи або не створюйте цих файлів.</translation>
  </message>
  <message>
   <source>A grid cannot span more than 60° of longitude, cross the 180th meridian or pass 85° of latitude.</source>
   <translation>Сітка не може охоплювати понад 60° довготи, перетинати 180-й меридіан чи виходити за 85° широти.</translation>
  </message>
  <message>
   <source>A step of {step:g}″ gives {count} nodes, over the limit of {limit}. Choose a larger step.</source>
   <translation>За кроку {step:g}″ кількість вузлів — {count}, а обмеження — {limit}. Виберіть більший крок.</translation>
  </message>
  <message>
   <source>The network is too wide for one grid. Build the field in parts.</source>
   <translation>Мережа заширока для однієї сітки. Побудуйте поле частинами.</translation>
  </message>
  <message>
   <source>A transformation field from {source} to {target}. Common points: {count}. Method: {method}. RMS error in position: {accuracy:.3f} m.</source>
   <translation>Трансформаційне поле з {source} до {target}. Суміщених пунктів: {count}. Метод: {method}. СКП положення: {accuracy:.3f} м.</translation>
  </message>
  <message>
   <source>The file has no room for triangles fine enough to follow the spline, and departs from it by up to {gap:.3f} m, which the stated accuracy leaves out. Thin the points more, or use triangles.</source>
   <translation>У файлі немає місця для трикутників, достатньо дрібних, щоб відтворити сплайн, тож він відхиляється від сплайна на величину до {gap:.3f} м, і заявлена точність цього не враховує. Прорідіть пункти сильніше або виберіть трикутники.</translation>
  </message>
  <message>
   <source>There are too few common points in use: {count}, and the model “{model}” needs at least {needed}. Add points or choose a simpler model.</source>
   <translation>Замало задіяних суміщених пунктів: {count}, а модель «{model}» потребує щонайменше {needed}. Додайте пункти або виберіть простішу модель.</translation>
  </message>
  <message>
   <source>The common points are collinear: they lie on one line or coincide, which does not determine the model “{model}”. Add a point off that line, or choose a simpler model. One mistyped point, far from the rest, has the same effect.</source>
   <translation>Суміщені пункти лежать на одній прямій або збігаються, тому не визначають модель «{model}». Додайте пункт осторонь цієї прямої або виберіть простішу модель. Те саме спричиняє один пункт з опискою, далекий від решти.</translation>
  </message>
  <message>
   <source>Weak geometry: there is no redundancy, so the fit passes through every point, a blunder cannot show and the accuracy is unknown. Add points.</source>
   <translation>Слабка геометрія: надлишкових вимірів немає, тому розв'язок проходить через усі пункти, груба похибка не виявиться, а точність невідома. Додайте пункти.</translation>
  </message>
  <message>
   <source>Weak geometry: the points lie in a strip {ratio:.0f} times as long as it is wide, so errors grow quickly away from it.</source>
   <translation>Слабка геометрія: пункти лежать у смузі з відношенням довжини до ширини {ratio:.0f}:1, тому поза нею похибки швидко зростають.</translation>
  </message>
  <message>
   <source>Weak geometry: the redundancy is only {count}, so σ₀ is rough and a blunder can hide.</source>
   <translation>Слабка геометрія: надлишкових вимірів лише {count}, тому σ₀ наближена, а груба похибка може залишитися непоміченою.</translation>
  </message>
  <message>
   <source>Weak geometry: the other points hardly check {names}, so a blunder there can hide.</source>
   <translation>Слабка геометрія: інші пункти майже не контролюють {names}, тому груба похибка там може залишитися непоміченою.</translation>
  </message>
  <message>
   <source>No point has usable heights in both systems, so the fit is on position alone.</source>
   <translation>Жоден пункт не має придатних висот в обох системах, тому параметри визначено лише за плановим положенням.</translation>
  </message>
  <message>
   <source>These points lack a height in one system, and are fitted on position alone: {names}.</source>
   <translation>Ці пункти не мають висоти в одній із систем і беруть участь лише в плані: {names}.</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Вихідні</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Цільові</translation>
  </message>
  <message>
   <source>{side}: Z is a dummy value and is not used at {names}.</source>
   <translation>{side}: Z має фіктивне значення й не використовується на пунктах {names}.</translation>
  </message>
  <message>
   <source>{side}: Z is taken as the ellipsoidal height.</source>
   <translation>{side}: Z вважається геодезичною висотою.</translation>
  </message>
  <message>
   <source>The heights are the same over two different ellipsoids, so they look like normal heights.</source>
   <translation>Висоти над двома різними еліпсоїдами однакові, тож схожі на нормальні.</translation>
  </message>
  <message>
   <source>every Z is {value:g}, which looks like a dummy height.</source>
   <translation>усі Z дорівнюють {value:g}, що схоже на фіктивну висоту.</translation>
  </message>
  <message>
   <source>Z is exactly 0 at {names}, which looks like a dummy height.</source>
   <translation>Z дорівнює точно 0 на пунктах {names}, що схоже на фіктивну висоту.</translation>
  </message>
  <message>
   <source>SK-42 and SK-63 catalogues give normal heights, not ellipsoidal ones.</source>
   <translation>каталоги СК-42 і СК-63 містять нормальні висоти, а не геодезичні.</translation>
  </message>
  <message>
   <source>the CRS has a vertical part, so Z is probably a normal height.</source>
   <translation>система координат має висотну частину, тож Z, імовірно, є нормальною висотою.</translation>
  </message>
  <message>
   <source>If these are not ellipsoidal heights, set “Heights” to fit on position alone.</source>
   <translation>Якщо це не геодезичні висоти, виберіть у параметрі «Висоти» варіант «Нормальні або невідомі: лише в плані».</translation>
  </message>
  <message>
   <source>The points disagree so much that the scale comes out negative. Look for gross errors.</source>
   <translation>Пункти настільки не узгоджуються, що масштаб виходить від'ємним. Шукайте грубі похибки.</translation>
  </message>
  <message>
   <source>Δa and Δe² cannot be estimated with a plane model.</source>
   <translation>Δa і Δe² не можна визначити з плоскою моделлю.</translation>
  </message>
  <message>
   <source>The model “{model}” has no parameter {names} to hold fixed. It has: {keys}.</source>
   <translation>Модель «{model}» не має параметра {names}, який можна зафіксувати. Вона має: {keys}.</translation>
  </message>
  <message>
   <source>A fixed parameter is impossibly large. The units are metres, seconds and ppm.</source>
   <translation>Зафіксований параметр неможливо великий. Одиниці — метри, секунди та ppm.</translation>
  </message>
  <message>
   <source>The fit turns the points upside down. Unless one frame really is upside down, its axes are swapped: see “Swap east and north”.</source>
   <translation>Розв'язок перевертає мережу пунктів. Якщо жодна із систем насправді не перевернута, в одній із них переставлено осі: див. «Переставити осі».</translation>
  </message>
  <message>
   <source>Local coordinates need heights for the model “{model}”, and too few points have them. Choose a plane model, or give Z on both sides.</source>
   <translation>Для моделі «{model}» умовні координати потребують висот, а їх має замало пунктів. Виберіть плоску модель або задайте Z в обох системах.</translation>
  </message>
  <message>
   <source>Local coordinates cannot be matched to degrees by nearness. Match by name.</source>
   <translation>Умовні координати не можна зіставити з градусами за близькістю. Зіставте пункти за назвою.</translation>
  </message>
  <message>
   <source>Seven parameters (Bursa–Wolf)</source>
   <translation>Сім параметрів (Бурса–Вольф)</translation>
  </message>
  <message>
   <source>Three shifts</source>
   <translation>Три зсуви</translation>
  </message>
  <message>
   <source>Molodensky–Badekas</source>
   <translation>Молоденський–Бадекас</translation>
  </message>
  <message>
   <source>Plane similarity</source>
   <translation>Подібність на площині</translation>
  </message>
  <message>
   <source>Plane rigid</source>
   <translation>Зсув і поворот на площині</translation>
  </message>
  <message>
   <source>Plane affine</source>
   <translation>Афінна на площині</translation>
  </message>
  <message>
   <source>Scale</source>
   <translation>Масштаб</translation>
  </message>
  <message>
   <source>TX (east)</source>
   <translation>TX (на схід)</translation>
  </message>
  <message>
   <source>TY (north)</source>
   <translation>TY (на північ)</translation>
  </message>
  <message>
   <source>Scale (east)</source>
   <translation>Масштаб (на схід)</translation>
  </message>
  <message>
   <source>Scale (north)</source>
   <translation>Масштаб (на північ)</translation>
  </message>
  <message>
   <source>Shear</source>
   <translation>Перекіс</translation>
  </message>
  <message>
   <source>The fixed parameter “{item}” is not understood. Write, for example: scale=0; rz=1.5</source>
   <translation>Не вдалося зрозуміти зафіксований параметр «{item}». Пишіть, наприклад: scale=0; rz=1.5</translation>
  </message>
  <message>
   <source>{model}, fitted to {count} common points</source>
   <translation>{model}; суміщених пунктів: {count}</translation>
  </message>
  <message>
   <source>Δa and Δe² give no real ellipsoid. Estimating them takes points spread over a large region.</source>
   <translation>Δa і Δe² не дають дійсного еліпсоїда. Щоб їх визначити, потрібні пункти на великій території.</translation>
  </message>
  <message>
   <source>The point {name} is too far from the others to share a zone with them. Check it.</source>
   <translation>Пункт {name} надто далеко від інших, щоб бути з ними в одній зоні. Перевірте його.</translation>
  </message>
  <message>
   <source>A plane model cannot use geocentric coordinates that have no CRS. Assign them one.</source>
   <translation>Плоска модель не може використати геоцентричні координати без системи координат. Призначте їм систему.</translation>
  </message>
  <message>
   <source>The two systems have different central meridians, yet the points agree far better as they are than in one zone. They are fitted as they are. Check the layers' coordinate systems.</source>
   <translation>Дві системи мають різні осьові меридіани, проте пункти узгоджуються значно краще як є, ніж в одній зоні. Їх використано як є. Перевірте системи координат шарів.</translation>
  </message>
  <message>
   <source>The points do not determine the change of height, so it is held at zero in their middle.</source>
   <translation>Пункти не визначають зміни висоти, тому в їхній середині її прийнято нульовою.</translation>
  </message>
  <message>
   <source>The points do not determine the tilt between the two systems, so it is held at zero.</source>
   <translation>Пункти не визначають нахилу між двома системами, тому його прийнято нульовим.</translation>
  </message>
  <message>
   <source>These parameters hold for positions near the points only, and do not transform heights.</source>
   <translation>Ці параметри чинні лише для планового положення поблизу пунктів і не трансформують висот.</translation>
  </message>
  <message>
   <source>The points agree poorly, to {metres:.1f} m RMS. Check their names, systems and the model.</source>
   <translation>Пункти узгоджуються погано: СКП {metres:.1f} м. Перевірте їхні назви, системи координат і модель.</translation>
  </message>
  <message>
   <source>σ₀ is {value:.2f} where the given errors imply 1, so the χ² test fails at 95%.</source>
   <translation>σ₀ дорівнює {value:.2f}, а за заданими похибками мала б бути 1, тож тест χ² на рівні 95% не пройдено.</translation>
  </message>
  <message>
   <source>Weak geometry: the ellipsoid's axes are good to {metres:.0f} m only. Use a larger region.</source>
   <translation>Слабка геометрія: півосі еліпсоїда визначено з точністю лише {metres:.0f} м. Візьміть більшу територію.</translation>
  </message>
  <message>
   <source>The check points miss by {metres:.3f} m RMS, over three times the accuracy of the fit.</source>
   <translation>СКП на контрольних пунктах {metres:.3f} м, що понад утричі гірше за точність розв'язку.</translation>
  </message>
  <message>
   <source>{name} ({miss:.3f} m in height)</source>
   <translation>{name} ({miss:.3f} м за висотою)</translation>
  </message>
  <message>
   <source>{name} ({miss:.3f} m)</source>
   <translation>{name} ({miss:.3f} м)</translation>
  </message>
  <message>
   <source>Left out as blunders: {names}.</source>
   <translation>Вилучено через грубі похибки: {names}.</translation>
  </message>
  <message>
   <source>Suspected blunders are still in the fit: {names}. Check them, or switch them off. Each miss is from a fit without that point, so it exceeds the residual.</source>
   <translation>У розв'язку залишилися пункти з підозрою на грубу похибку: {names}. Перевірте або вимкніть їх. Кожну розбіжність обчислено з розв'язку без цього пункту, тому вона більша за залишкове відхилення.</translation>
  </message>
  <message>
   <source>These parameters depend on height: a layer without Z lands about {metres:.2f} m off. For such layers, fit a plane model.</source>
   <translation>Ці параметри залежать від висоти: шар без Z матиме похибку близько {metres:.2f} м. Для таких шарів визначте плоску модель.</translation>
  </message>
  <message>
   <source>plan only</source>
   <translation>лише в плані</translation>
  </message>
  <message>
   <source>height only</source>
   <translation>лише за висотою</translation>
  </message>
  <message>
   <source>suspect</source>
   <translation>підозрілий</translation>
  </message>
  <message>
   <source>rejected</source>
   <translation>відбраковано</translation>
  </message>
  <message>
   <source>Δa and Δe² need source points in geographic or projected coordinates.</source>
   <translation>Для Δa і Δe² вихідні пункти мають бути в геодезичних або плоских координатах.</translation>
  </message>
  <message>
   <source>The zone {zone} is not on the datum of its layer, {system}. One list must hold one datum.</source>
   <translation>Зона {zone} має інший датум, ніж її шар, {system}. В одному списку має бути один датум.</translation>
  </message>
  <message>
   <source>The area reaches past {limit:g}° of latitude, where this method does not work.</source>
   <translation>Територія виходить за {limit:g}° широти, де цей метод не працює.</translation>
  </message>
  <message>
   <source>The built-in model {path} is missing or damaged. Install the plugin again.</source>
   <translation>Вбудована модель {path} відсутня або пошкоджена. Встановіть плагін знову.</translation>
  </message>
  <message>
   <source>At least {least} gravity stations at different places are needed, and there are {count}. Stations in one quarter of a gravity cell count as one.</source>
   <translation>Замало гравіметричних пунктів у різних місцях: є {count}, а потрібно щонайменше {least}. Пункти в одній чверті гравіметричної комірки вважаються одним.</translation>
  </message>
  <message>
   <source>Cells of {minutes:g}′ over this area would number {count}, and the limit is {limit}. Choose larger cells or a smaller area.</source>
   <translation>Комірок розміром {minutes:g}′ на цій території було б {count}, а обмеження — {limit}. Виберіть більші комірки або меншу територію.</translation>
  </message>
  <message>
   <source>A cap of {cap:g}° does not suit cells of {cell:.3g}′. Its radius must span {fewest} to {most} cells.</source>
   <translation>Радіус інтегрування {cap:g}° не відповідає коміркам {cell:.3g}′. Він має охоплювати від {fewest} до {most} комірок.</translation>
  </message>
  <message>
   <source>tide-free</source>
   <translation>безприпливна</translation>
  </message>
  <message>
   <source>zero-tide</source>
   <translation>нульового припливу</translation>
  </message>
  <message>
   <source>mean-tide</source>
   <translation>середнього припливу</translation>
  </message>
  <message>
   <source>not stated</source>
   <translation>не зазначено</translation>
  </message>
  <message>
   <source>The lowest degree, {first}, is above the highest, {last}.</source>
   <translation>Найнижчий степінь, {first}, більший за найвищий, {last}.</translation>
  </message>
  <message>
   <source>The model {name} does not state its tide system, so it cannot be converted.</source>
   <translation>У моделі {name} не зазначено припливної системи, тому модель неможливо перевести в іншу.</translation>
  </message>
  <message>
   <source>Model {name}, degrees {first} to {last}, less the GRS80 normal field. Tide system: {tide}. ζ includes ζ₀ = {zero:.3f} m.</source>
   <translation>Модель {name}, степені від {first} до {last}, за вирахуванням нормального поля GRS80. Припливна система: {tide}. ζ містить ζ₀ = {zero:.3f} м.</translation>
  </message>
  <message>
   <source>Time-variable terms are taken at {epoch:.2f}.</source>
   <translation>Змінні в часі члени взято на епоху {epoch:.2f}.</translation>
  </message>
  <message>
   <source>The values are near 980 000 mGal, so they are observed gravity and not anomalies or disturbances. Tick “The values are observed gravity”, or reduce them first.</source>
   <translation>Значення близькі до 980 000 мГал, тож це виміряна сила тяжіння, а не аномалії чи збурення. Позначте «Значення є виміряною силою тяжіння» або спершу редукуйте їх.</translation>
  </message>
  <message>
   <source>The values seem to be in the wrong unit: their usual size is {given:.3g}, where EGM2008 has {usual:.3g} mGal. They must be in mGal (10⁻⁵ m/s²), or the result is wrong.</source>
   <translation>Схоже, значення подано не в тих одиницях: їхня звичайна величина — {given:.3g}, тоді як в EGM2008 — {usual:.3g} мГал. Вони мають бути в мГал (10⁻⁵ м/с²), інакше результат хибний.</translation>
  </message>
  <message>
   <source>The values look like Bouguer anomalies: they lie below EGM2008 by {gradient:.3f} mGal for each metre of height. Free-air values are needed, or the result is wrong. Free-air values look like this only if the stations keep to deep valleys, and then a DEM is needed.</source>
   <translation>Значення схожі на аномалії Буге: вони нижчі за EGM2008 на {gradient:.3f} мГал на кожен метр висоти. Потрібні значення у вільному повітрі, інакше результат хибний. Значення у вільному повітрі мають такий вигляд, лише коли пункти лежать у глибоких долинах, і тоді потрібна ЦМР.</translation>
  </message>
  <message>
   <source>The values fall where EGM2008 rises. Check their sign and the stations' coordinates, and that they are not Bouguer anomalies.</source>
   <translation>Значення спадають там, де EGM2008 зростає. Перевірте їхній знак, координати пунктів і те, чи це не аномалії Буге.</translation>
  </message>
  <message>
   <source>The values differ from EGM2008 by {bias:+.1f} mGal on the whole. Check the normal gravity formula, the Potsdam correction (14 mGal), and whether they are anomalies or disturbances. Stations that keep to the valleys also lie low, which a DEM cures.</source>
   <translation>Значення загалом відрізняються від EGM2008 на {bias:+.1f} мГал. Перевірте формулу нормальної сили тяжіння, потсдамську поправку (14 мГал) і те, аномалії це чи збурення. Пункти, розташовані лише в долинах, теж дають занижені значення; це виправляє ЦМР.</translation>
  </message>
  <message>
   <source>mGal</source>
   <translation>мГал</translation>
  </message>
  <message>
   <source>No benchmark has both an ellipsoidal and a normal height and lies within the quasigeoid.</source>
   <translation>У межах квазігеоїда немає жодного репера, що має і геодезичну, і нормальну висоту.</translation>
  </message>
  <message>
   <source>{count} benchmark(s) lack a height or lie outside the quasigeoid, and are left out: {names}.</source>
   <translation>Вилучено репери без висоти або поза квазігеоїдом ({count}): {names}.</translation>
  </message>
  <message>
   <source>The benchmarks' two heights are equal. One of them must be the ellipsoidal height from GNSS.</source>
   <translation>Обидві висоти реперів однакові. Одна з них має бути геодезичною висотою з GNSS.</translation>
  </message>
  <message>
   <source>The benchmarks differ from the quasigeoid by {metres:+.1f} m.</source>
   <translation>Репери відрізняються від квазігеоїда на {metres:+.1f} м.</translation>
  </message>
  <message>
   <source>That is the gap between the WGS-84 and USK-2000 ellipsoids here, so their ellipsoidal heights are over the other one. Choose the right ellipsoid for them.</source>
   <translation>Саме такою тут є відстань між еліпсоїдами WGS-84 і УСК-2000, отже їхні геодезичні висоти відлічено від іншого еліпсоїда. Виберіть для них правильний.</translation>
  </message>
  <message>
   <source>Unless their height system is a local one, check which field holds which height.</source>
   <translation>Якщо їхня система висот не місцева, перевірте, яке поле містить яку висоту.</translation>
  </message>
  <message>
   <source>{count} row(s) repeat a benchmark, and are averaged with it: {names}.</source>
   <translation>Рядки, що повторюють репер, усереднено з ним ({count}): {names}.</translation>
  </message>
  <message>
   <source>The grid {name} gives its height system as “{own}”, not “{stated}”. Leave that option unset: it labels a grid and does not convert it.</source>
   <translation>У сітці {name} зазначено систему висот «{own}», а не «{stated}». Не задавайте цей параметр: він лише позначає сітку, а не перераховує її.</translation>
  </message>
  <message>
   <source>The grid {name} holds ζ on the ellipsoid and not at the terrain, which is up to 14 cm off in the Carpathians. In mountains, compute it with a DEM.</source>
   <translation>Сітка {name} містить ζ на еліпсоїді, а не на земній поверхні, що в Карпатах дає похибку до 14 см. У горах обчислюйте її з ЦМР.</translation>
  </message>
  <message>
   <source>The grid {name} holds no values.</source>
   <translation>Сітка {name} не містить значень.</translation>
  </message>
  <message>
   <source>The grid {name} holds the value {value:g}, which is not a ζ in metres. If it marks missing nodes, declare it as the no-data value.</source>
   <translation>Сітка {name} містить значення {value:g}, яке не може бути ζ у метрах. Якщо воно позначає відсутні вузли, оголосіть його значенням «немає даних».</translation>
  </message>
  <message>
   <source>The grid {name} jumps from {one:.2f} to {other:.2f} m between neighbouring nodes at east {east:.7g}, north {north:.7g}. Correct the value or, if it marks missing nodes, declare it as the no-data value.</source>
   <translation>У сітці {name} значення стрибає з {one:.2f} до {other:.2f} м між сусідніми вузлами (схід {east:.7g}, північ {north:.7g}). Виправте значення або, якщо воно позначає відсутні вузли, оголосіть його значенням «немає даних».</translation>
  </message>
  <message>
   <source>The grid {name} holds exactly 0 at {count} nodes. If that marks missing nodes, declare it as the no-data value, or the heights there are wrong.</source>
   <translation>У сітці {name} вузлів зі значенням рівно 0: {count}. Якщо так позначено відсутні вузли, оголосіть його значенням «немає даних», інакше висоти там будуть хибні.</translation>
  </message>
  <message>
   <source>Taken as ζ over {ellipsoid}, the grid {name} differs from EGM2008 by {metres:+.1f} m.</source>
   <translation>Якщо поверхня відліку ζ — {ellipsoid}, сітка {name} відрізняється від EGM2008 на {metres:+.1f} м.</translation>
  </message>
  <message>
   <source>It fits {ellipsoid} instead. Choose that as the grid's ellipsoid.</source>
   <translation>Натомість їй відповідає {ellipsoid}. Виберіть його як еліпсоїд сітки.</translation>
  </message>
  <message>
   <source>It fits {ellipsoid} and names none, so it is used as a grid over that one.</source>
   <translation>Їй відповідає {ellipsoid}, а у файлі еліпсоїда не зазначено, тому прийнято саме цей.</translation>
  </message>
  <message>
   <source>It fits neither ellipsoid. Check its sign, its units and the order of latitude and longitude.</source>
   <translation>Їй не відповідає жоден еліпсоїд. Перевірте знак, одиниці та порядок широти й довготи.</translation>
  </message>
  <message>
   <source>To use it anyway, choose the grid's ellipsoid.</source>
   <translation>Щоб усе ж її використати, виберіть еліпсоїд сітки.</translation>
  </message>
  <message>
   <source>The grid {name} does not lie on the Earth. Check its CRS.</source>
   <translation>Сітка {name} не лежить на Землі. Перевірте її систему координат.</translation>
  </message>
  <message>
   <source>Local coordinates have no place on the Earth, so they have no ζ.</source>
   <translation>Умовні координати не прив'язані до Землі, тому для них немає ζ.</translation>
  </message>
  <message>
   <source>Heights over the ellipsoid of {system} depend on its datum shift, which can be metres off in height.</source>
   <translation>Висоти над еліпсоїдом системи {system} залежать від параметрів її датума, які можуть давати похибку висоти в кілька метрів.</translation>
  </message>
  <message>
   <source>Ellipsoidal heights in SK-42 and SK-63 are taken as heights in USK-2000. That is right for GNSS heights brought here through USK-2000, and not for old catalogues.</source>
   <translation>Геодезичні висоти в СК-42 і СК-63 прийнято за висоти в УСК-2000. Це правильно для висот GNSS, перенесених через УСК-2000, але не для старих каталогів.</translation>
  </message>
  <message>
   <source>Ellipsoidal heights and ζ are counted from {ellipsoid}.</source>
   <translation>Поверхня відліку геодезичних висот і ζ — {ellipsoid}.</translation>
  </message>
  <message>
   <source>An exported grid needs at least two rows and two columns of nodes with values.</source>
   <translation>Для експорту потрібні щонайменше два рядки й два стовпці вузлів зі значеннями.</translation>
  </message>
  <message>
   <source>The extent lies outside the quasigeoid grid.</source>
   <translation>Охоплення лежить поза сіткою квазігеоїда.</translation>
  </message>
  <message>
   <source>In degrees this grid would have too many nodes. Crop it first.</source>
   <translation>У градусах ця сітка мала б забагато вузлів. Спершу обріжте її.</translation>
  </message>
  <message>
   <source>{surface} with collocation</source>
   <translation>{surface} з колокацією</translation>
  </message>
  <message>
   <source>There are {count} benchmarks, over the limit of {limit}. Work region by region.</source>
   <translation>Кількість реперів ({count}) перевищує обмеження {limit}. Опрацьовуйте регіони окремо.</translation>
  </message>
  <message>
   <source>There is no benchmark with both of its heights.</source>
   <translation>Немає жодного репера з обома висотами.</translation>
  </message>
  <message>
   <source>{model} fitted to {count} benchmark(s). Method: {method}.</source>
   <translation>Модель {model} узгоджено з реперами ({count}). Метод: {method}.</translation>
  </message>
  <message>
   <source>With no DEM, the terrain between the benchmarks is estimated from their heights. That adds {metres:.3f} m RMS to the error, and more on summits. Give a DEM in hilly country.</source>
   <translation>Без ЦМР рельєф між реперами оцінено за їхніми висотами. Це додає похибку з СКП {metres:.3f} м, а на вершинах більшу. У горбистій місцевості задайте ЦМР.</translation>
  </message>
  <message>
   <source>The DEM has no height at {count} pixel(s), where the benchmarks' heights stand in.</source>
   <translation>Пікселів, де ЦМР не має висоти й використано висоти реперів: {count}.</translation>
  </message>
  <message>
   <source>Over this extent the benchmarks fix only {fixed} of the surface's {all} parameters. The rest are left out, to keep the surface stable.</source>
   <translation>У цьому охопленні репери визначають лише {fixed} з {all} параметрів поверхні. Решту відкинуто, щоб поверхня була стійкою.</translation>
  </message>
  <message>
   <source>There are too few benchmarks to check this fit, so its error band rests on assumed errors.</source>
   <translation>Реперів замало для перевірки, тому канал похибок ґрунтується на прийнятих похибках.</translation>
  </message>
  <message>
   <source>With only {count} benchmarks, the errors are rough estimates.</source>
   <translation>Реперів лише {count}, тому оцінки похибок наближені.</translation>
  </message>
  <message>
   <source>{count} pixel(s) lie outside the quasigeoid grid and have no value.</source>
   <translation>Пікселів поза сіткою квазігеоїда, що не мають значення: {count}.</translation>
  </message>
  <message>
   <source>No benchmark lies within the extent, so all of the fit is extrapolated.</source>
   <translation>В охопленні немає жодного репера, тому весь результат екстрапольовано.</translation>
  </message>
  <message>
   <source>Pixels of this size lose {metres:.3f} m RMS at the benchmarks, which the error band does not include. Choose smaller pixels.</source>
   <translation>Через розмір пікселів на реперах виникає похибка з СКП {metres:.3f} м, якої немає в каналі похибок. Виберіть менші пікселі.</translation>
  </message>
  <message>
   <source>The true difference runs from {least} to {most} m across Ukraine, so the mean can be 0.13 m off. For centimetres, give a grid or benchmarks.</source>
   <translation>Справжня різниця в Україні становить від {least} до {most} м, тому похибка середнього сягає 0,13 м. Для сантиметрової точності задайте сітку або репери.</translation>
  </message>
  <message>
   <source>EVRF2019 − Baltic 1977 is taken as the national mean of EPSG:9902, {mean} m. Its standard error is estimated at {error} m.</source>
   <translation>За різницю EVRF2019 − Балтійська 1977 прийнято середнє для країни з EPSG:9902, {mean} м. Його СКП оцінено в {error} м.</translation>
  </message>
  <message>
   <source>EVRF2019 − Baltic 1977 comes from the grid {name}, with a standard error of {error} m.</source>
   <translation>Різницю EVRF2019 − Балтійська 1977 взято із сітки {name}, СКП {error} м.</translation>
  </message>
  <message>
   <source>{count} benchmark(s) lack a height or a position, and are left out: {names}.</source>
   <translation>Вилучено репери без висоти або положення ({count}): {names}.</translation>
  </message>
  <message>
   <source>EVRF2019 − Baltic 1977 is fitted to {count} benchmark(s). Method: {method}.</source>
   <translation>Різницю EVRF2019 − Балтійська 1977 визначено за реперами ({count}). Метод: {method}.</translation>
  </message>
  <message>
   <source>EVRF2019 − Baltic 1977 comes out as {shift:+.3f} m, and in Ukraine it lies between {least} and {most} m. Check the sign and the units, and which height is which.</source>
   <translation>Різниця EVRF2019 − Балтійська 1977 виходить {shift:+.3f} м, а в Україні вона становить від {least} до {most} м. Перевірте знак, одиниці й те, яка висота в якій системі.</translation>
  </message>
  <message>
   <source>the WGS-84/GRS80 ellipsoid</source>
   <translation>еліпсоїд WGS-84/GRS80</translation>
  </message>
  <message>
   <source>the USK-2000 (Krasovsky) ellipsoid</source>
   <translation>еліпсоїд УСК-2000 (Красовського)</translation>
  </message>
  <message>
   <source>Baltic 1977</source>
   <translation>Балтійська 1977</translation>
  </message>
  <message>
   <source>the global model's own, tied to no benchmarks</source>
   <translation>власна система глобальної моделі, не прив'язана до реперів</translation>
  </message>
  <message>
   <source>The error of ζ comes from the grid's error band.</source>
   <translation>Похибку ζ взято з каналу похибок сітки.</translation>
  </message>
  <message>
   <source>The standard error of ζ is given as {metres:g} m.</source>
   <translation>Задана СКП ζ становить {metres:g} м.</translation>
  </message>
  <message>
   <source>The grid states no accuracy, so a standard error of {metres:g} m is assumed.</source>
   <translation>Точність сітки не зазначено, тому прийнято СКП {metres:g} м.</translation>
  </message>
  <message>
   <source>Quasigeoid: the grid {name}, over {ellipsoid}. Height system: {system}.</source>
   <translation>Квазігеоїд: сітка {name}, поверхня відліку — {ellipsoid}. Система висот: {system}.</translation>
  </message>
  <message>
   <source>Quasigeoid: {name} at each point's height. It is tied to no benchmarks, so against Baltic 1977 or EVRF2019 a standard error of {metres:g} m is assumed.</source>
   <translation>Квазігеоїд: {name} на висоті кожної точки. Його не прив'язано до реперів, тому відносно Балтійської системи 1977 року чи EVRF2019 прийнято СКП {metres:g} м.</translation>
  </message>
  <message>
   <source>There is only one benchmark, so an error in it cannot be noticed.</source>
   <translation>Репер лише один, тому помилку в ньому виявити неможливо.</translation>
  </message>
  <message>
   <source>The leave-one-out RMS is {metres:.3f} m.</source>
   <translation>СКП перехресної перевірки становить {metres:.3f} м.</translation>
  </message>
  <message>
   <source>The leave-one-out RMS is {metres:.3f} m, or {all:.3f} m with the rejected benchmarks.</source>
   <translation>СКП перехресної перевірки становить {metres:.3f} м, а з відбракованими реперами — {all:.3f} м.</translation>
  </message>
  <message>
   <source>{count} benchmark(s) disagree with the others and are left out: {names}.</source>
   <translation>Вилучено репери, що не узгоджуються з іншими ({count}): {names}.</translation>
  </message>
  <message>
   <source>{count} benchmark(s) disagree with the others, and are kept as you asked: {names}.</source>
   <translation>На вашу вимогу залишено репери, що не узгоджуються з іншими ({count}): {names}.</translation>
  </message>
  <message>
   <source>The benchmarks miss one another by {metres:.3f} m RMS, far more than expected. Check their heights, and that all are in one height system.</source>
   <translation>Репери розходяться між собою з СКП {metres:.3f} м, набагато більше за очікуване. Перевірте їхні висоти й те, чи всі вони в одній системі висот.</translation>
  </message>
  <message>
   <source>north from the centre / 100 km</source>
   <translation>на північ від центра / 100 км</translation>
  </message>
  <message>
   <source>east from the centre / 100 km</source>
   <translation>на схід від центра / 100 км</translation>
  </message>
  <message>
   <source>Constant</source>
   <translation>Стала</translation>
  </message>
  <message>
   <source>Plane</source>
   <translation>Площина</translation>
  </message>
  <message>
   <source>Four parameters</source>
   <translation>Чотири параметри</translation>
  </message>
  <message>
   <source>Seven parameters</source>
   <translation>Сім параметрів</translation>
  </message>
  <message>
   <source>The layer “{layer}” has duplicate names: {names}. Case, spaces and look-alike letters do not tell names apart. Rename or remove the duplicates.</source>
   <translation>У шарі «{layer}» повторюються назви: {names}. Регістр, пробіли та схожі літери назв не розрізняють. Перейменуйте або вилучіть повтори.</translation>
  </message>
  <message>
   <source>These names differ in case, spaces or look-alike letters, and are taken as one point: {names}. If they are different points, rename them.</source>
   <translation>Ці назви різняться регістром, пробілами або схожими літерами, і їх узято за один пункт: {names}. Якщо це різні пункти, перейменуйте їх.</translation>
  </message>
  <message>
   <source>Collocation takes at most {limit} points at once, and there are {count}.</source>
   <translation>Колокація опрацьовує щонайбільше {limit} точок одночасно, а їх {count}.</translation>
  </message>
  <message>
   <source>There are too few points to estimate a covariance function.</source>
   <translation>Замало точок, щоб оцінити коваріаційну функцію.</translation>
  </message>
  <message>
   <source>The points are too few, or too nearly in line, to fix the trend.</source>
   <translation>Точок замало або вони лежать майже на одній прямій, тому тренд визначити неможливо.</translation>
  </message>
  <message>
   <source>Triangles need at least three points that do not lie on one line.</source>
   <translation>Для трикутників потрібні щонайменше три точки, що не лежать на одній прямій.</translation>
  </message>
  <message>
   <source>GEOS could not triangulate the points. Remove those that almost coincide.</source>
   <translation>GEOS не зміг побудувати тріангуляцію. Вилучіть точки, які майже збігаються.</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Скасовано. Нічого не записано.</translation>
  </message>
  <message>
   <source>PROJ cannot use this coordinate system: {error}</source>
   <translation>PROJ не може використати цю систему координат: {error}</translation>
  </message>
  <message>
   <source>PROJ cannot run the definition of {name}. It may lack its projection or its grid.</source>
   <translation>PROJ не може застосувати визначення {name}. Можливо, бракує потрібної проєкції або сітки.</translation>
  </message>
  <message>
   <source>A transformation parameter is not a finite number.</source>
   <translation>Параметр трансформування не є скінченним числом.</translation>
  </message>
  <message>
   <source>PROJ cannot use the path {path}: it holds a comma, a quotation mark, a line break or a plus after a space. Rename the file or its folder.</source>
   <translation>PROJ не може використати шлях {path}: у ньому є кома, лапки, розрив рядка або плюс після пробілу. Перейменуйте файл чи його теку.</translation>
  </message>
  <message>
   <source>PROJ cannot run this operation: {error}</source>
   <translation>PROJ не може виконати цю операцію: {error}</translation>
  </message>
  <message>
   <source>The grid file {path} is missing.</source>
   <translation>Бракує файлу сітки {path}.</translation>
  </message>
  <message>
   <source>At least three usable Laplace points are needed, and there are {count}.</source>
   <translation>Потрібно щонайменше три придатні пункти Лапласа, а їх {count}.</translation>
  </message>
  <message>
   <source>The Laplace points lie almost on one line. Add a point beside it.</source>
   <translation>Пункти Лапласа лежать майже на одній лінії. Додайте пункт осторонь від неї.</translation>
  </message>
  <message>
   <source>Two Laplace points lie at one place. Keep one of them.</source>
   <translation>Два пункти Лапласа лежать в одному місці. Залиште один із них.</translation>
  </message>
  <message>
   <source>The network has {count} closely tied junctions, over the limit of {limit}. Adjust it in parts.</source>
   <translation>Тісно зв'язаних вузлових точок у мережі {count}, що перевищує обмеження {limit}. Вирівняйте її частинами.</translation>
  </message>
  <message>
   <source>unnamed datum of {system}</source>
   <translation>безіменний датум системи {system}</translation>
  </message>
  <message>
   <source>Local coordinates have no tie to the Earth. Assign the layer its real system, or give a transformation fitted to common points.</source>
   <translation>Умовні координати не прив'язані до Землі. Призначте шару його справжню систему або задайте трансформування, визначене за суміщеними пунктами.</translation>
  </message>
  <message>
   <source>PROJ knows no operation from {source} to {target} for this area, other than a ballpark one that can be hundreds of metres off. Give parameters or a transformation file.</source>
   <translation>Для цієї території PROJ не знає операції {source} → {target}, крім наближеної, яка може дати похибку в сотні метрів. Задайте параметри або файл трансформування.</translation>
  </message>
  <message>
   <source>Or install the missing grid {grids}.</source>
   <translation>Або встановіть відсутню сітку {grids}.</translation>
  </message>
  <message>
   <source>The best operation needs the missing grid {grids}, so a less accurate one is used.</source>
   <translation>Найкращій операції бракує сітки {grids}, тому використано менш точну.</translation>
  </message>
  <message>
   <source>Some data lies outside the area of the operation “{name}”.</source>
   <translation>Частина даних лежить поза областю дії операції «{name}».</translation>
  </message>
  <message>
   <source>PROJ's best operation, {name}</source>
   <translation>найкраща операція PROJ, {name}</translation>
  </message>
  <message>
   <source>{system} names no datum and carries its own shift to WGS-84, which is used as written. The shifts in circulation are 5 to 10 m off in Ukraine.</source>
   <translation>У системі {system} не вказано датума, але задано власний зсув до WGS-84, який використано як є. Поширені зсуви дають в Україні похибку 5–10 м.</translation>
  </message>
  <message>
   <source>the shift written in the system's definition</source>
   <translation>зсув, записаний у визначенні системи</translation>
  </message>
  <message>
   <source>{system} is on the Krasovsky ellipsoid but names no datum, so it would land about 120 m off.</source>
   <translation>Систему {system} задано на еліпсоїді Красовського, але без датума, тож дані змістилися б приблизно на 120 м.</translation>
  </message>
  <message>
   <source>{system} names no datum, so only a ballpark operation exists. Choose a system with a datum, add +towgs84 to its definition, or give parameters.</source>
   <translation>У системі {system} не вказано датума, тому існує лише наближена операція. Виберіть систему з датумом, додайте до визначення +towgs84 або задайте параметри.</translation>
  </message>
  <message>
   <source>Choose the SK-42 or USK-2000 system that the data is in, or enter it as a town key.</source>
   <translation>Виберіть систему СК-42 чи УСК-2000, у якій насправді дані, або введіть її як ключ місцевої системи.</translation>
  </message>
  <message>
   <source>It is probably {systems}: choose that system instead.</source>
   <translation>Імовірно, це {systems}: виберіть саме цю систему.</translation>
  </message>
  <message>
   <source> or </source>
   <translation> або </translation>
  </message>
  <message>
   <source>Crimea</source>
   <translation>АР Крим</translation>
  </message>
  <message>
   <source>Vinnytsia region</source>
   <translation>Вінницька область</translation>
  </message>
  <message>
   <source>Volyn region</source>
   <translation>Волинська область</translation>
  </message>
  <message>
   <source>Dnipropetrovsk region</source>
   <translation>Дніпропетровська область</translation>
  </message>
  <message>
   <source>Donetsk region</source>
   <translation>Донецька область</translation>
  </message>
  <message>
   <source>Zhytomyr region</source>
   <translation>Житомирська область</translation>
  </message>
  <message>
   <source>Zakarpattia region</source>
   <translation>Закарпатська область</translation>
  </message>
  <message>
   <source>Zaporizhzhia region</source>
   <translation>Запорізька область</translation>
  </message>
  <message>
   <source>Ivano-Frankivsk region</source>
   <translation>Івано-Франківська область</translation>
  </message>
  <message>
   <source>Kyiv region</source>
   <translation>Київська область</translation>
  </message>
  <message>
   <source>Kirovohrad region</source>
   <translation>Кіровоградська область</translation>
  </message>
  <message>
   <source>Luhansk region</source>
   <translation>Луганська область</translation>
  </message>
  <message>
   <source>Lviv region</source>
   <translation>Львівська область</translation>
  </message>
  <message>
   <source>Mykolaiv region</source>
   <translation>Миколаївська область</translation>
  </message>
  <message>
   <source>Odesa region</source>
   <translation>Одеська область</translation>
  </message>
  <message>
   <source>Poltava region</source>
   <translation>Полтавська область</translation>
  </message>
  <message>
   <source>Rivne region</source>
   <translation>Рівненська область</translation>
  </message>
  <message>
   <source>Sumy region</source>
   <translation>Сумська область</translation>
  </message>
  <message>
   <source>Ternopil region</source>
   <translation>Тернопільська область</translation>
  </message>
  <message>
   <source>Kharkiv region</source>
   <translation>Харківська область</translation>
  </message>
  <message>
   <source>Kherson region</source>
   <translation>Херсонська область</translation>
  </message>
  <message>
   <source>Khmelnytskyi region</source>
   <translation>Хмельницька область</translation>
  </message>
  <message>
   <source>Cherkasy region</source>
   <translation>Черкаська область</translation>
  </message>
  <message>
   <source>Chernivtsi region</source>
   <translation>Чернівецька область</translation>
  </message>
  <message>
   <source>Chernihiv region</source>
   <translation>Чернігівська область</translation>
  </message>
  <message>
   <source>Kyiv city</source>
   <translation>м. Київ</translation>
  </message>
  <message>
   <source>Sevastopol</source>
   <translation>м. Севастополь</translation>
  </message>
  <message>
   <source>USK-2000</source>
   <translation>УСК-2000</translation>
  </message>
  <message>
   <source>SK-42</source>
   <translation>СК-42</translation>
  </message>
  <message>
   <source>MSK-{number:02}, {region}</source>
   <translation>МСК-{number:02}, {region}</translation>
  </message>
  <message>
   <source>USK-2000, 3° zone {zone}</source>
   <translation>УСК-2000, 3° зона {zone}</translation>
  </message>
  <message>
   <source>{system}, 6° zone {zone}</source>
   <translation>{system}, 6° зона {zone}</translation>
  </message>
  <message>
   <source>{system}, 3° zone {zone} with prefix</source>
   <translation>{system}, 3° зона {zone} з номером зони</translation>
  </message>
  <message>
   <source>{system}, {width}° zone {zone} without prefix</source>
   <translation>{system}, {width}° зона {zone} без номера зони</translation>
  </message>
  <message>
   <source>SK-63 zone {zone}</source>
   <translation>СК-63 зона {zone}</translation>
  </message>
  <message>
   <source>SK-63 district {district}, zone {zone}</source>
   <translation>СК-63 район {district}, зона {zone}</translation>
  </message>
  <message>
   <source>SK-63 district {district}, zone {zone} (unofficial values)</source>
   <translation>СК-63 район {district}, зона {zone} (неофіційні параметри)</translation>
  </message>
  <message>
   <source>UTM zone {zone}N</source>
   <translation>UTM зона {zone}N</translation>
  </message>
  <message>
   <source>SK-42 and SK-63 are tied to USK-2000 with no shift, which is good to 3.5 m only. For boundaries, give a transformation field or parameters fitted to common points.</source>
   <translation>СК-42 і СК-63 пов'язано з УСК-2000 без зсуву, що дає точність лише 3,5 м. Для меж ділянок задайте трансформаційне поле або параметри, визначені за суміщеними пунктами.</translation>
  </message>
  <message>
   <source>no shift (EPSG:5586)</source>
   <translation>без зсуву (EPSG:5586)</translation>
  </message>
  <message>
   <source>the defining shift (EPSG:7817)</source>
   <translation>зсув за визначенням (EPSG:7817)</translation>
  </message>
  <message>
   <source>EPSG:7941 at 2005.0, with ETRS89 as ETRF2000</source>
   <translation>EPSG:7941 на 2005,0; ETRS89 прийнято за ETRF2000</translation>
  </message>
  <message>
   <source>taken as the same frame</source>
   <translation>прийнято за ту саму систему відліку</translation>
  </message>
  <message>
   <source>{frame} coordinates move by 2.5 cm a year in Ukraine, so they need an epoch. Give the date of the survey as a decimal year, such as 2026.5.</source>
   <translation>Координати {frame} в Україні змінюються на 2,5 см за рік, тому їм потрібна епоха. Задайте дату знімання як десятковий рік, наприклад 2026,5.</translation>
  </message>
  <message>
   <source>no epoch is given, so taken as ITRF2000 at 2005.0</source>
   <translation>епоху не задано, тому прийнято ITRF2000 на 2005,0</translation>
  </message>
  <message>
   <source>EPSG:{code} at epoch {epoch:g}</source>
   <translation>EPSG:{code} на епоху {epoch:g}</translation>
  </message>
  <message>
   <source>Local coordinates</source>
   <translation>Умовні координати</translation>
  </message>
  <message>
   <source>A pipeline is not a coordinate system.</source>
   <translation>Конвеєр не є системою координат.</translation>
  </message>
  <message>
   <source>Unnamed system</source>
   <translation>Система без назви</translation>
  </message>
  <message>
   <source>{system}, geocentric</source>
   <translation>{system}, геоцентрична</translation>
  </message>
  <message>
   <source>{system} has its origin at lat_0={latitude:g}, a rounded form of that of {proper}. This moves every point {gap:.2f} m north or south. Use {proper} instead.</source>
   <translation>У {system} початок задано як lat_0={latitude:g} — це округлене значення для {proper}. Через це кожна точка зміщується на {gap:.2f} м на північ чи південь. Використайте {proper}.</translation>
  </message>
  <message>
   <source>The axes look swapped: the coordinates fit {system} in Ukraine only if north and east change places. “Identify coordinate system” can repair the layer.</source>
   <translation>Схоже, осі переставлено: координати відповідають {system} в Україні, лише якщо поміняти місцями північ і схід. Алгоритм «Визначити систему координат» може виправити шар.</translation>
  </message>
  <message>
   <source>As {system}, the coordinates (east {east:.10g}, north {north:.10g}) lie outside {area}.</source>
   <translation>У системі {system} координати (схід {east:.10g}, північ {north:.10g}) лежать за межами {area}.</translation>
  </message>
  <message>
   <source>Ukraine</source>
   <translation>України</translation>
  </message>
  <message>
   <source>the system's area</source>
   <translation>області дії цієї системи</translation>
  </message>
  <message>
   <source>Check the layer's system with “Identify coordinate system”.</source>
   <translation>Перевірте систему шару алгоритмом «Визначити систему координат».</translation>
  </message>
  <message>
   <source>They would fit {systems}.</source>
   <translation>Їм відповідає {systems}.</translation>
  </message>
  <message>
   <source>Some features look swapped: they lie in Ukraine only if north and east change places. One is at east {east:.10g}, north {north:.10g}.</source>
   <translation>Схоже, у деяких об'єктів переставлено осі: вони лежать в Україні, лише якщо поміняти місцями північ і схід. Координати одного з них: схід {east:.10g}, північ {north:.10g}.</translation>
  </message>
  <message>
   <source>The eastings have no zone prefix, but {system} needs the prefix {prefix}. Add {prefix} 000 000 m to them, or choose a system without a prefix, such as an MSK.</source>
   <translation>В ординатах немає номера зони, а для {system} потрібен номер {prefix}. Додайте до них {prefix} 000 000 м або виберіть систему без номера зони, наприклад МСК.</translation>
  </message>
  <message>
   <source>The eastings have the zone prefix {prefix}, which is foreign to {system}. They would fit {systems}.</source>
   <translation>В ординатах стоїть номер зони {prefix}, невластивий системі {system}. Їм відповідає {systems}.</translation>
  </message>
  <message>
   <source>An axis of {system} points south or west, so it gives no bearings from north. Reproject the layer to a system whose axes point east and north.</source>
   <translation>У системі {system} вісь напрямлена на південь або захід, тому вона не дає дирекційних кутів від півночі. Перетворіть шар у систему, осі якої напрямлені на схід і північ.</translation>
  </message>
  <message>
   <source>A shift grid needs a coordinate system at both ends.</source>
   <translation>Сітці зсувів потрібна система координат з обох боків.</translation>
  </message>
  <message>
   <source>The grid leads from “{start}” to “{end}”, and its datums, ellipsoids or shifts are not those of these systems.</source>
   <translation>Сітка веде від «{start}» до «{end}», а її датуми, еліпсоїди або зсуви не відповідають цим системам.</translation>
  </message>
  <message>
   <source>The grid does not name its systems, so it is taken to lead from SK-42 to {datum}. If it leads the other way, choose the direction yourself.</source>
   <translation>У сітці не вказано систем координат, тому прийнято, що вона веде від СК-42 до {datum}. Якщо навпаки, виберіть напрямок самі.</translation>
  </message>
  <message>
   <source>{system} with swapped axes</source>
   <translation>{system} з переставленими осями</translation>
  </message>
  <message>
   <source>{system} without the zone prefix {zone}</source>
   <translation>{system} без номера зони {zone}</translation>
  </message>
  <message>
   <source>WGS-84 geocentric</source>
   <translation>WGS-84, геоцентрична</translation>
  </message>
  <message>
   <source>USK-2000 geocentric</source>
   <translation>УСК-2000, геоцентрична</translation>
  </message>
  <message>
   <source>Recommended: through USK-2000, or the transformation file</source>
   <translation>Рекомендована: через УСК-2000 або файл трансформування</translation>
  </message>
  <message>
   <source>As stock QGIS: whatever PROJ ranks first</source>
   <translation>Як у стандартному QGIS: перша за рейтингом PROJ</translation>
  </message>
  <message>
   <source>USK-2000 ↔ WGS-84: rounded shifts, as in stock QGIS (EPSG:5840)</source>
   <translation>УСК-2000 ↔ WGS-84: округлені зсуви, як у стандартному QGIS (EPSG:5840)</translation>
  </message>
  <message>
   <source>USK-2000 ↔ WGS-84: early parameters (EPSG:5590)</source>
   <translation>УСК-2000 ↔ WGS-84: ранні параметри (EPSG:5590)</translation>
  </message>
  <message>
   <source>SK-42 ↔ WGS-84: for the whole USSR, as in stock QGIS (EPSG:15865)</source>
   <translation>СК-42 ↔ WGS-84: для всього СРСР, як у стандартному QGIS (EPSG:15865)</translation>
  </message>
  <message>
   <source>SK-42 ↔ WGS-84: GOST R 51794-2008 (EPSG:5044)</source>
   <translation>СК-42 ↔ WGS-84: ГОСТ Р 51794-2008 (EPSG:5044)</translation>
  </message>
  <message>
   <source>SK-42 ↔ WGS-84: GOST R 51794-2001 (EPSG:1267)</source>
   <translation>СК-42 ↔ WGS-84: ГОСТ Р 51794-2001 (EPSG:1267)</translation>
  </message>
  <message>
   <source>SK-42 ↔ WGS-84: three shifts, as in handheld receivers (EPSG:1254)</source>
   <translation>СК-42 ↔ WGS-84: три зсуви, як у ручних навігаторах (EPSG:1254)</translation>
  </message>
  <message>
   <source>Typed parameters, coordinate frame rotation</source>
   <translation>Введені параметри, поворот системи координат (coordinate frame)</translation>
  </message>
  <message>
   <source>Typed parameters, position vector rotation (+towgs84)</source>
   <translation>Введені параметри, поворот радіус-вектора (position vector, +towgs84)</translation>
  </message>
  <message>
   <source>Typed shifts, abridged Molodensky formulas</source>
   <translation>Введені зсуви, скорочені формули Молоденського</translation>
  </message>
  <message>
   <source>This operation is not the recommended one. Use it only to match or undo data made with it.</source>
   <translation>Ця операція не рекомендована. Використовуйте її лише для узгодження з даними, отриманими за нею, або для їх зворотного перетворення.</translation>
  </message>
  <message>
   <source>Typed parameters need a coordinate system at both ends.</source>
   <translation>Введеним параметрам потрібна система координат з обох боків.</translation>
  </message>
  <message>
   <source>The Molodensky formulas take three shifts and nothing else.</source>
   <translation>Формули Молоденського приймають лише три зсуви.</translation>
  </message>
  <message>
   <source>“{text}” is not a set of parameters. Type 3, 7 or 10 numbers separated by spaces: shifts in metres, rotations in seconds, scale in ppm, and a pivot in metres.</source>
   <translation>«{text}» не є набором параметрів. Введіть через пробіл 3, 7 або 10 чисел: зсуви в метрах, кути повороту в секундах, масштаб у ppm і центр повороту в метрах.</translation>
  </message>
  <message>
   <source>The parameters “{text}” are too large for a datum change. Check their order and units.</source>
   <translation>Параметри «{text}» завеликі для зміни датума. Перевірте їхній порядок та одиниці.</translation>
  </message>
  <message>
   <source>The scale {scale} looks like a factor. Type its difference from 1 in ppm.</source>
   <translation>Масштаб {scale} схожий на коефіцієнт. Введіть його відхилення від 1 у ppm.</translation>
  </message>
  <message>
   <source>The systems do not show which way to apply the transformation. Choose a direction.</source>
   <translation>За системами не видно, у якому напрямку застосувати трансформування. Виберіть напрямок.</translation>
  </message>
  <message>
   <source>The operation “{method}” is horizontal only, so it cannot carry heights from one ellipsoid to another. Keep the heights, or use parameters fitted with heights.</source>
   <translation>Операція «{method}» лише планова, тому не може перенести висоти з одного еліпсоїда на інший. Залиште висоти без змін або використайте параметри, визначені з висотами.</translation>
  </message>
  <message>
   <source>The datum stays the same, so the conversion is exact.</source>
   <translation>Датум не змінюється, тому перетворення точне.</translation>
  </message>
  <message>
   <source>The accuracy of this operation is not known.</source>
   <translation>Точність цієї операції невідома.</translation>
  </message>
  <message>
   <source>Accuracy: {metres:.3g} m.</source>
   <translation>Точність: {metres:.3g} м.</translation>
  </message>
  <message>
   <source>The epoch {epoch:g} is not a decimal year between {first:g} and {last:g}.</source>
   <translation>Епоха {epoch:g} не є десятковим роком між {first:g} і {last:g}.</translation>
  </message>
  <message>
   <source>The transformation starts from bare local coordinates, but the data is labelled {system}. Clear that label, or choose the direction yourself.</source>
   <translation>Трансформування починається з умовних координат, а даним призначено систему {system}. Скасуйте це призначення або виберіть напрямок самі.</translation>
  </message>
  <message>
   <source>The transformation links {first} and {second}, which is not on the way from {source} to {target}.</source>
   <translation>Трансформування пов'язує {first} і {second}, а це не лежить на шляху від {source} до {target}.</translation>
  </message>
  <message>
   <source>A town key needs a name.</source>
   <translation>Ключу місцевої системи потрібна назва.</translation>
  </message>
  <message>
   <source>The scale {scale:g} is not between 0.99 and 1.01.</source>
   <translation>Масштаб {scale:g} не лежить між 0,99 і 1,01.</translation>
  </message>
  <message>
   <source>The rotation {rotation:g}° is more than a full turn.</source>
   <translation>Кут повороту {rotation:g}° більший за повний оберт.</translation>
  </message>
  <message>
   <source>The central meridian {meridian:g}° is far from Ukraine.</source>
   <translation>Осьовий меридіан {meridian:g}° далеко від України.</translation>
  </message>
  <message>
   <source>The origin X = {north:.3f}, Y = {east:.3f} does not lie near the central meridian in the state system. X is north and Y is east, with the zone prefix.</source>
   <translation>Початок X = {north:.3f}, Y = {east:.3f} у державній системі не лежить поблизу осьового меридіана. X — на північ, Y — на схід, із номером зони.</translation>
  </message>
  <message>
   <source>outside the range of the coordinate systems</source>
   <translation>поза діапазоном систем координат</translation>
  </message>
  <message>
   <source>outside the transformation's grid or network</source>
   <translation>поза сіткою або мережею трансформування</translation>
  </message>
  <message>
   <source>no height or a dummy one, so Z is left as it was</source>
   <translation>висоти немає або вона фіктивна, тому Z не змінено</translation>
  </message>
  <message>
   <source>no height or a dummy one, so the result has no true height</source>
   <translation>висоти немає або вона фіктивна, тому результат не має справжньої висоти</translation>
  </message>
  <message>
   <source>a coordinate is not a number</source>
   <translation>координата не є числом</translation>
  </message>
  <message>
   <source>far outside Ukraine as {system}: check its zone and axes</source>
   <translation>далеко за межами України в системі {system}: перевірте зону й осі</translation>
  </message>
  <message>
   <source>outside the quasigeoid grid</source>
   <translation>поза сіткою квазігеоїда</translation>
  </message>
  <message>
   <source>outside the area of {system}: check its zone and axes</source>
   <translation>поза областю дії системи {system}: перевірте зону й осі</translation>
  </message>
  <message>
   <source>outside the area for which {system} is meant</source>
   <translation>поза областю дії системи {system}</translation>
  </message>
  <message>
   <source>outside the area in which the transformation was fitted, so its accuracy is unknown</source>
   <translation>поза територією, для якої визначено трансформування, тому його точність невідома</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} і ще {count}</translation>
  </message>
  <message>
   <source>it does not hold a JSON object</source>
   <translation>у ньому немає об'єкта JSON</translation>
  </message>
  <message>
   <source>The file {path} is not of the format “{kind}”.</source>
   <translation>Файл {path} не відповідає формату «{kind}».</translation>
  </message>
  <message>
   <source>it has no valid version</source>
   <translation>у ньому немає коректної версії</translation>
  </message>
  <message>
   <source>The file {path} has format version {version}, and this plugin reads up to {newest}. Update the plugin.</source>
   <translation>Файл {path} має версію формату {version}, а цей плагін читає версії до {newest}. Оновіть плагін.</translation>
  </message>
  <message>
   <source>The file {path} is damaged: {cause}.</source>
   <translation>Файл {path} пошкоджено: {cause}.</translation>
  </message>
  <message>
   <source>its .cof file belongs to another model</source>
   <translation>його файл .cof належить іншій моделі</translation>
  </message>
  <message>
   <source>The file {path} is not a gravity model of the format EGMF-1.</source>
   <translation>Файл {path} не є моделлю гравітаційного поля у форматі EGMF-1.</translation>
  </message>
  <message>
   <source>its byte order is not little-endian</source>
   <translation>його порядок байтів не little-endian</translation>
  </message>
  <message>
   <source>“{key}” is missing or is not a number</source>
   <translation>значення «{key}» відсутнє або не є числом</translation>
  </message>
  <message>
   <source>its .cof file is cut short or has the wrong length</source>
   <translation>його файл .cof обірваний або має неправильну довжину</translation>
  </message>
  <message>
   <source>The file {path} does not exist.</source>
   <translation>Файлу {path} не існує.</translation>
  </message>
  <message>
   <source>The file {path} is empty.</source>
   <translation>Файл {path} порожній.</translation>
  </message>
  <message>
   <source>The file {path} has {size:.1f} MB, over the limit of {limit:g} MB.</source>
   <translation>Файл {path} має розмір {size:.1f} МБ, що перевищує обмеження {limit:g} МБ.</translation>
  </message>
  <message>
   <source>The file {path} cannot be read: {error}</source>
   <translation>Не вдалося прочитати файл {path}: {error}</translation>
  </message>
  <message>
   <source>The file {path} is cut short or is not {encoding} text.</source>
   <translation>Файл {path} обірвано або це не текст у кодуванні {encoding}.</translation>
  </message>
  <message>
   <source>The output {name} is a GeoTIFF, so its name must end in .tif.</source>
   <translation>Результат {name} має формат GeoTIFF, тому його назва повинна закінчуватися на .tif.</translation>
  </message>
  <message>
   <source>The file {path} cannot be read as a raster.</source>
   <translation>Файл {path} неможливо прочитати як растр.</translation>
  </message>
  <message>
   <source>its pixels cannot be read</source>
   <translation>його пікселі неможливо прочитати</translation>
  </message>
  <message>
   <source>The file {path} is neither an ICGEM .gfc model, with its “end_of_head”, nor an .egm model.</source>
   <translation>Файл {path} не є ні моделлю ICGEM .gfc з рядком «end_of_head», ні моделлю .egm.</translation>
  </message>
  <message>
   <source>The file {path} holds “{product}”, not a gravity field.</source>
   <translation>Файл {path} містить «{product}», а не гравітаційне поле.</translation>
  </message>
  <message>
   <source>line {line} is not a row of coefficients</source>
   <translation>рядок {line} не є рядком коефіцієнтів</translation>
  </message>
  <message>
   <source>The model {path} has too many time-variable rows. Set a lower highest degree.</source>
   <translation>Модель {path} має забагато змінних у часі рядків. Зменште найвищий степінь.</translation>
  </message>
  <message>
   <source>it gives degree {degree:.0f}, order {order:.0f} twice</source>
   <translation>степінь {degree:.0f}, порядок {order:.0f} наведено в ньому двічі</translation>
  </message>
  <message>
   <source>The model {path} does not cover the epoch {epoch:.2f}. Give another one.</source>
   <translation>Модель {path} не охоплює епохи {epoch:.2f}. Задайте іншу.</translation>
  </message>
  <message>
   <source>a time-variable row has no “gfct” row with its epoch</source>
   <translation>для змінного в часі рядка немає рядка «gfct» з його епохою</translation>
  </message>
  <message>
   <source>it is cut short, or lacks the row of degree {degree}, order {order}</source>
   <translation>він обірваний або не має рядка степеня {degree}, порядку {order}</translation>
  </message>
  <message>
   <source>it is cut short before its last degree, {top}</source>
   <translation>він обірваний перед своїм останнім степенем, {top}</translation>
  </message>
  <message>
   <source>The model {path} needs its coefficients, {name}, beside it.</source>
   <translation>Поруч із моделлю {path} має бути файл її коефіцієнтів, {name}.</translation>
  </message>
  <message>
   <source>The archive {path} holds too many files. Unpack the model.</source>
   <translation>Архів {path} містить забагато файлів. Розпакуйте модель.</translation>
  </message>
  <message>
   <source>The archive {path} holds no .gfc or .egm file.</source>
   <translation>Архів {path} не містить файлу .gfc або .egm.</translation>
  </message>
  <message>
   <source>The archive {path} holds several models: {names}. Unpack the one you need.</source>
   <translation>Архів {path} містить кілька моделей: {names}. Розпакуйте потрібну.</translation>
  </message>
  <message>
   <source>it is not text in lines</source>
   <translation>це не текст, поділений на рядки</translation>
  </message>
  <message>
   <source>The file {path} unpacks to more than the limit of {limit:g} MB.</source>
   <translation>Файл {path} після розпакування перевищує обмеження {limit:g} МБ.</translation>
  </message>
  <message>
   <source>The file {path} does not hold a quasigeoid.</source>
   <translation>Файл {path} не містить квазігеоїда.</translation>
  </message>
  <message>
   <source>it names an unknown ellipsoid or height system</source>
   <translation>у ньому зазначено невідомий еліпсоїд або систему висот</translation>
  </message>
  <message>
   <source>its header does not describe a grid</source>
   <translation>його заголовок не описує сітки</translation>
  </message>
  <message>
   <source>The grid {path} has over {limit} million nodes. Crop it to your area.</source>
   <translation>Сітка {path} має понад {limit} млн вузлів. Обріжте її до свого району.</translation>
  </message>
  <message>
   <source>its nodes are not at latitudes and longitudes in degrees</source>
   <translation>його вузли задано не широтами й довготами в градусах</translation>
  </message>
  <message>
   <source>“{text}” is not a number</source>
   <translation>«{text}» не є числом</translation>
  </message>
  <message>
   <source>it holds {found} values, and its header calls for {expected}</source>
   <translation>кількість значень у ньому {found}, а за заголовком має бути {expected}</translation>
  </message>
  <message>
   <source>it ends in the middle of a number</source>
   <translation>він обривається посеред числа</translation>
  </message>
  <message>
   <source>The name {name} must end in .gtx, .tif, .isg or .gri, which chooses the format.</source>
   <translation>Назва {name} має закінчуватися на .gtx, .tif, .isg або .gri: це визначає формат.</translation>
  </message>
  <message>
   <source>The file {path} is not a grid in a known format: GeoTIFF, GTX, ISG, GRAVSOFT, Esri ASCII, Surfer, or a list of latitude, longitude and value.</source>
   <translation>Файл {path} не є сіткою відомого формату: GeoTIFF, GTX, ISG, GRAVSOFT, Esri ASCII, Surfer або списком широт, довгот і значень.</translation>
  </message>
  <message>
   <source>The grid {path} has changed since its labels were written. Restore the grid, or delete {sidecar} if the change is meant.</source>
   <translation>Сітка {path} змінилася після запису відомостей про неї. Відновіть сітку або видаліть {sidecar}, якщо зміна навмисна.</translation>
  </message>
  <message>
   <source>it holds no labels</source>
   <translation>він не містить відомостей про сітку</translation>
  </message>
  <message>
   <source>its size does not match its header</source>
   <translation>його розмір не відповідає заголовку</translation>
  </message>
  <message>
   <source>its header has no end</source>
   <translation>його заголовок не має кінця</translation>
  </message>
  <message>
   <source>The ISG file {path} has “{key}: {value}”, which is not supported. Convert it to GeoTIFF.</source>
   <translation>Файл ISG {path} містить «{key}: {value}», що не підтримується. Перетворіть його на GeoTIFF.</translation>
  </message>
  <message>
   <source>it gives one node two different values</source>
   <translation>він дає одному вузлу два різні значення</translation>
  </message>
  <message>
   <source>it ends in the middle of a row of nodes</source>
   <translation>він обривається посеред ряду вузлів</translation>
  </message>
  <message>
   <source>The file {path} has {count} columns. Leave only latitude, longitude and the value, or name them lat, lon and value in a header.</source>
   <translation>Кількість стовпців у файлі {path}: {count}. Залиште тільки широту, довготу та значення або назвіть їх у заголовку lat, lon і value.</translation>
  </message>
  <message>
   <source>the row “{text}” does not hold {count} numbers</source>
   <translation>у рядку «{text}» кількість чисел не дорівнює {count}</translation>
  </message>
  <message>
   <source>The points in {path} do not form a regular grid of latitudes and longitudes in degrees. For scattered benchmarks, use “Fit quasigeoid to benchmarks”.</source>
   <translation>Точки у файлі {path} не утворюють регулярної сітки широт і довгот у градусах. Для розрізнених реперів скористайтеся алгоритмом «Узгодити квазігеоїд із реперами».</translation>
  </message>
  <message>
   <source>The raster {path} holds “{found}”, and “{wanted}” is needed here.</source>
   <translation>Растр {path} містить «{found}», а тут потрібно «{wanted}».</translation>
  </message>
  <message>
   <source>it is not georeferenced as a grid with north up</source>
   <translation>його не прив'язано як сітку, орієнтовану на північ</translation>
  </message>
  <message>
   <source>it does not start like an NTv2 or GeoTIFF grid</source>
   <translation>його початок не схожий на сітку NTv2 чи GeoTIFF</translation>
  </message>
  <message>
   <source>PROJ reads a triangulation only as UTF-8. Save {path} in that encoding.</source>
   <translation>PROJ читає тріангуляцію лише в кодуванні UTF-8. Збережіть {path} у цьому кодуванні.</translation>
  </message>
  <message>
   <source>the grid {name}</source>
   <translation>сітка {name}</translation>
  </message>
  <message>
   <source>GDAL cannot open it</source>
   <translation>GDAL не може його відкрити</translation>
  </message>
  <message>
   <source>The raster {path} is not a PROJ grid of horizontal shifts that names both its systems.</source>
   <translation>Растр {path} не є сіткою планових зсувів PROJ, у якій вказано обидві системи.</translation>
  </message>
  <message>
   <source>The triangulation {path} does not shift positions.</source>
   <translation>Тріангуляція {path} не зміщує планових координат.</translation>
  </message>
  <message>
   <source>The triangulation does not name its systems, so it is taken to lead from {source} to {target}.</source>
   <translation>У тріангуляції не вказано систем координат, тому прийнято, що вона веде від {source} до {target}.</translation>
  </message>
  <message>
   <source>This triangulation extrapolates outside its triangles, where its error is unknown.</source>
   <translation>Ця тріангуляція екстраполює за межі своїх трикутників, де її похибка невідома.</translation>
  </message>
  <message>
   <source>the triangulation {name}</source>
   <translation>тріангуляція {name}</translation>
  </message>
  <message>
   <source>it has no degree above 1</source>
   <translation>у ньому немає степенів, вищих за 1</translation>
  </message>
  <message>
   <source>The model {path} goes to degree {top}, over the limit of {limit}. Set a lower highest degree.</source>
   <translation>Модель {path} сягає степеня {top}, що перевищує обмеження {limit}. Зменште найвищий степінь.</translation>
  </message>
  <message>
   <source>The model {path} does not give the Earth's GM and radius, in m³/s² and metres.</source>
   <translation>Модель {path} не містить GM і радіуса Землі в м³/с² і метрах.</translation>
  </message>
  <message>
   <source>The coefficients in {path} are not those of the Earth's whole gravity field. The file is damaged, or holds a topographic or difference model.</source>
   <translation>Коефіцієнти у файлі {path} не відповідають повному гравітаційному полю Землі. Файл пошкоджений або містить топографічну чи різницеву модель.</translation>
  </message>
  <message>
   <source>The model {path} has the normalisation “{norm}”. Use its fully normalised version.</source>
   <translation>Модель {path} має нормування «{norm}». Використайте її повністю нормовану версію.</translation>
  </message>
  <message>
   <source>it is cut short</source>
   <translation>його обірвано</translation>
  </message>
  <message>
   <source>its NTv2 header is not valid</source>
   <translation>його заголовок NTv2 некоректний</translation>
  </message>
  <message>
   <source>Either commas or spaces could separate the values in this file. Choose the delimiter.</source>
   <translation>Значення в цьому файлі можуть бути розділені як комами, так і пробілами. Виберіть роздільник.</translation>
  </message>
  <message>
   <source>A quotation mark is never closed. Remove it, or check that the file is whole.</source>
   <translation>Лапки не закрито. Приберіть їх або перевірте, чи файл цілий.</translation>
  </message>
  <message>
   <source>This is a {format} record. Export the points from the instrument as CSV or text.</source>
   <translation>Це запис формату {format}. Експортуйте точки з приладу у CSV або текстовий файл.</translation>
  </message>
  <message>
   <source>Commas seem to mark both the columns and the fractions. Save the file with semicolons, or list the columns if the numbers are whole.</source>
   <translation>Схоже, коми відділяють і стовпці, і дробові частини. Збережіть файл із крапками з комою або перелічіть стовпці, якщо числа цілі.</translation>
  </message>
  <message>
   <source>The file seems to be cut short in this line. If it is whole, add a line end after it.</source>
   <translation>Схоже, файл обірвано в цьому рядку. Якщо він цілий, додайте в кінці розрив рядка.</translation>
  </message>
  <message>
   <source>Without a header, the first number could be a name or a coordinate. The coordinates are taken to start in column {column}. If that is wrong, list the columns.</source>
   <translation>Без заголовків перше число може бути і назвою, і координатою. Прийнято, що координати починаються зі стовпця {column}. Якщо це не так, перелічіть стовпці.</translation>
  </message>
  <message>
   <source>Several columns could be the height, and “{title}” is used. To use another, list the columns.</source>
   <translation>Висотою можуть бути кілька стовпців; використано «{title}». Щоб узяти інший, перелічіть стовпці.</translation>
  </message>
  <message>
   <source>Column {column} holds whole numbers and is read as heights. If they are codes, list the columns.</source>
   <translation>Стовпець {column} містить цілі числа, і його прочитано як висоти. Якщо це коди, перелічіть стовпці.</translation>
  </message>
  <message>
   <source>Column {column} is read as heights, but its values are small enough to be errors of position. If they are, list the columns with a dash for it, as in “name north east - h”.</source>
   <translation>Стовпець {column} прочитано як висоти, але його значення такі малі, що можуть бути похибками положення. Якщо це так, перелічіть стовпці з дефісом на його місці, наприклад «назва північ схід - h».</translation>
  </message>
  <message>
   <source>Different points share a name: {names}.</source>
   <translation>Різні точки мають однакову назву: {names}.</translation>
  </message>
  <message>
   <source>A spreadsheet may have turned these names into dates: {names}.</source>
   <translation>Можливо, електронна таблиця перетворила ці назви на дати: {names}.</translation>
  </message>
  <message>
   <source>These are not the geocentric X, Y and Z of a point on the Earth. Check the system.</source>
   <translation>Це не геоцентричні X, Y і Z точки на Землі. Перевірте систему координат.</translation>
  </message>
  <message>
   <source>The point lies far from the others. Check its digits, its zone and the order of its axes.</source>
   <translation>Точка лежить далеко від інших. Перевірте її цифри, зону й порядок осей.</translation>
  </message>
  <message>
   <source>The latitude is over 90°.</source>
   <translation>Широта перевищує 90°.</translation>
  </message>
  <message>
   <source>There are more values than the header has columns. A decimal comma may be splitting numbers.</source>
   <translation>Значень більше, ніж стовпців у заголовку. Можливо, десяткова кома розриває числа.</translation>
  </message>
  <message>
   <source>The coordinates are mistyped, missing, or not in the same columns as on the other lines.</source>
   <translation>Координати введено з помилкою, пропущено або вони не в тих стовпцях, що в інших рядках.</translation>
  </message>
  <message>
   <source>A coordinate is too large. Check its decimal mark.</source>
   <translation>Координата завелика. Перевірте її десятковий роздільник.</translation>
  </message>
  <message>
   <source>There are no points below the header.</source>
   <translation>Під заголовками немає точок.</translation>
  </message>
  <message>
   <source>Lines with errors are left out: {lines}.</source>
   <translation>Пропущено рядки з помилками: {lines}.</translation>
  </message>
  <message>
   <source>The column “{title}” is converted from its unit.</source>
   <translation>Стовпець «{title}» перераховано з його одиниці вимірювання.</translation>
  </message>
  <message>
   <source>Latitude and longitude change places on this line.</source>
   <translation>У цьому рядку широта й довгота міняються місцями.</translation>
  </message>
  <message>
   <source>Both angles are latitudes, or both are longitudes.</source>
   <translation>Обидва кути є широтами або обидва — довготами.</translation>
  </message>
  <message>
   <source>north (X)</source>
   <translation>північ (X)</translation>
  </message>
  <message>
   <source>east (Y)</source>
   <translation>схід (Y)</translation>
  </message>
  <message>
   <source>height</source>
   <translation>висота</translation>
  </message>
  <message>
   <source>name</source>
   <translation>назва</translation>
  </message>
  <message>
   <source>code</source>
   <translation>код</translation>
  </message>
  <message>
   <source>Columns read: {columns}.</source>
   <translation>Прочитані стовпці: {columns}.</translation>
  </message>
  <message>
   <source>The values do not show which columns are the coordinates. Add a header, or list the columns, as in “name north east h code”.</source>
   <translation>Зі значень не видно, які стовпці є координатами. Додайте заголовки або перелічіть стовпці, наприклад «назва північ схід h код».</translation>
  </message>
  <message>
   <source>There is more than one pair of coordinates. List the columns, with - for those to pass over, as in “name - - north east”.</source>
   <translation>Пар координат більше однієї. Перелічіть стовпці, позначивши зайві знаком -, наприклад «назва - - північ схід».</translation>
  </message>
  <message>
   <source>“{value}” could be decimal degrees, or degrees, minutes and seconds packed as DD.MMSS ({packed}). Under “Form of angles”, choose “Packed: DD.MMSSsss” or “Decimal degrees”.</source>
   <translation>«{value}» може означати десяткові градуси або градуси, мінути й секунди, записані злито як ГГ.ММСС ({packed}). У параметрі «Форма запису кутів» виберіть «Злито: ГГ.ММССссс» або «Десяткові градуси».</translation>
  </message>
  <message>
   <source>The angles are read as decimal degrees.</source>
   <translation>Кути прочитано як десяткові градуси.</translation>
  </message>
  <message>
   <source>The numbers show that X is east and Y is north in this file, and it is read so.</source>
   <translation>Числа свідчать, що в цьому файлі X — схід, а Y — північ; так його й прочитано.</translation>
  </message>
  <message>
   <source>The columns named north and east fit {system} only the other way round. Check the system, or list the columns in their true order.</source>
   <translation>Стовпці, названі північчю і сходом, підходять до {system} лише у зворотному порядку. Перевірте систему або перелічіть стовпці в їхньому справжньому порядку.</translation>
  </message>
  <message>
   <source>The points would lie in Ukraine if north and east were exchanged. Check the columns.</source>
   <translation>Точки лежали б в Україні, якби північ і схід поміняти місцями. Перевірте стовпці.</translation>
  </message>
  <message>
   <source>The numbers fit with either axis as north. X, or else the first coordinate, is taken as north. If that is wrong, list the columns, as in “name east north h”.</source>
   <translation>Числа підходять за будь-якого порядку осей. За північ прийнято X, а якщо заголовків немає — першу координату. Якщо це не так, перелічіть стовпці, наприклад «назва схід північ h».</translation>
  </message>
  <message>
   <source>The points lie outside the area of {system}. “Identify coordinate system” can find the right one.</source>
   <translation>Точки лежать поза областю дії системи {system}. Алгоритм «Визначити систему координат» може знайти правильну.</translation>
  </message>
  <message>
   <source>Some points lie outside the area of {system}. Lines: {lines}.</source>
   <translation>Деякі точки лежать поза областю дії системи {system}. Рядки: {lines}.</translation>
  </message>
  <message>
   <source>Some points lie far from Ukraine, unlike the rest. Lines: {lines}.</source>
   <translation>Деякі точки, на відміну від решти, лежать далеко від України. Рядки: {lines}.</translation>
  </message>
  <message>
   <source>The coordinates are degrees. Choose the geographic system that they are in, and reproject afterwards.</source>
   <translation>Координати задано в градусах. Виберіть географічну систему, в якій вони задані, а потім перетворіть шар.</translation>
  </message>
  <message>
   <source>The file {path} is an old or password-protected Office file. Save it as xlsx or CSV.</source>
   <translation>Файл {path} — це файл Office старого формату або захищений паролем. Збережіть його як xlsx або CSV.</translation>
  </message>
  <message>
   <source>The file {path} is not text. Check the encoding.</source>
   <translation>Файл {path} не є текстовим. Перевірте кодування.</translation>
  </message>
  <message>
   <source>Encoding: {encoding}.</source>
   <translation>Кодування: {encoding}.</translation>
  </message>
  <message>
   <source>The file has more than {limit} lines. Split it.</source>
   <translation>У файлі понад {limit} рядків. Розділіть його.</translation>
  </message>
  <message>
   <source>The line has more than {limit} characters, so this is not a list of points.</source>
   <translation>У рядку понад {limit} символів, тож це не список точок.</translation>
  </message>
  <message>
   <source>The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
   <translation>У книзі немає аркуша «{sheet}». Її аркуші: {sheets}.</translation>
  </message>
  <message>
   <source>Sheet “{sheet}”. {error}</source>
   <translation>Аркуш «{sheet}». {error}</translation>
  </message>
  <message>
   <source>Only the sheet “{sheet}” is read. To read another, name it: {sheets}.</source>
   <translation>Прочитано лише аркуш «{sheet}». Щоб прочитати інший, укажіть його: {sheets}.</translation>
  </message>
  <message>
   <source>The workbook has no visible sheet.</source>
   <translation>У книзі немає видимих аркушів.</translation>
  </message>
  <message>
   <source>There are more than {limit} columns.</source>
   <translation>Стовпців понад {limit}.</translation>
  </message>
  <message>
   <source>No line has two coordinates. Check the delimiter and the encoding, and that this is a list of points.</source>
   <translation>У жодному рядку немає двох координат. Перевірте роздільник, кодування і те, що це список точок.</translation>
  </message>
  <message>
   <source>Line {line}: {cause}</source>
   <translation>Рядок {line}: {cause}</translation>
  </message>
  <message>
   <source>Some lines are not read as points. Lines: {lines}.</source>
   <translation>Деякі рядки не прочитано як точки. Рядки: {lines}.</translation>
  </message>
  <message>
   <source>Another table begins here, with other columns. Put it in a file of its own.</source>
   <translation>Тут починається інша таблиця з іншими стовпцями. Перенесіть її в окремий файл.</translation>
  </message>
  <message>
   <source>The spaces do not show where one value ends and the next begins. Separate the columns with tabs or semicolons.</source>
   <translation>За пробілами не видно, де закінчується одне значення й починається наступне. Розділіть стовпці табуляцією або крапкою з комою.</translation>
  </message>
  <message>
   <source>“{word}” is not a kind of column. Use name, north, east, B, L, X, Y, Z, h, code or -.</source>
   <translation>«{word}» не є видом стовпця. Можливі види: назва, північ, схід, B, L, X, Y, Z, h, код або -.</translation>
  </message>
  <message>
   <source>The list of columns needs two coordinates, as in “name north east h code”.</source>
   <translation>У переліку стовпців мають бути дві координати, наприклад «назва північ схід h код».</translation>
  </message>
  <message>
   <source>The coordinates do not stand under their titles. List the columns anew.</source>
   <translation>Координати стоять не під своїми заголовками. Перелічіть стовпці заново.</translation>
  </message>
  <message>
   <source>Type a point as “X Y H”, or as “B L H” in degrees or DMS. {error}</source>
   <translation>Введіть точку як «X Y H» або як «B L H» у градусах чи градусах, мінутах і секундах. {error}</translation>
  </message>
  <message>
   <source>The text after the coordinates is ignored.</source>
   <translation>Текст після координат не враховано.</translation>
  </message>
  <message>
   <source>Give one point at a time. “Import points” reads a whole list.</source>
   <translation>Вводьте по одній точці. Цілий список читає алгоритм «Імпортувати точки».</translation>
  </message>
  <message>
   <source>“{value}” could have a fraction or thousands. Use one decimal mark throughout.</source>
   <translation>У «{value}» знак може відділяти як дробову частину, так і тисячі. Використовуйте всюди той самий десятковий роздільник.</translation>
  </message>
  <message>
   <source>A spreadsheet has rounded “{value}”. Widen the column and save the file again.</source>
   <translation>Електронна таблиця округлила «{value}». Розширте стовпець і збережіть файл ще раз.</translation>
  </message>
  <message>
   <source>“{value}” is not a number.</source>
   <translation>«{value}» не є числом.</translation>
  </message>
  <message>
   <source>“{value}” is not an angle. Minutes and seconds must be under 60.</source>
   <translation>«{value}» не є кутом. Мінути й секунди мають бути меншими за 60.</translation>
  </message>
  <message>
   <source>“{value}” is too large for degrees. Choose a plane system, or the right form of angles.</source>
   <translation>«{value}» — забагато для градусів. Виберіть плоску систему або правильну форму запису кутів.</translation>
  </message>
  <message>
   <source>A coordinate is missing.</source>
   <translation>Бракує координати.</translation>
  </message>
  <message>
   <source>Some heights are kilometres from the usual. Check their decimal marks. Lines: {lines}.</source>
   <translation>Деякі висоти відрізняються від звичайних на кілометри. Перевірте їхні десяткові роздільники. Рядки: {lines}.</translation>
  </message>
  <message>
   <source>The heights {values} are taken as dummies and left empty. Lines: {lines}.</source>
   <translation>Висоти {values} визнано фіктивними й залишено порожніми. Рядки: {lines}.</translation>
  </message>
  <message>
   <source>Points cannot be written as {suffix}. Choose xlsx, CSV or text.</source>
   <translation>Точки не можна записати як {suffix}. Виберіть xlsx, CSV або текст.</translation>
  </message>
  <message>
   <source>Commas cannot mark both the columns and the fractions. Choose another delimiter.</source>
   <translation>Коми не можуть відділяти і стовпці, і дробові частини. Виберіть інший роздільник.</translation>
  </message>
  <message>
   <source>The point “{name}” has letters that {encoding} lacks. Choose UTF-8.</source>
   <translation>У точці «{name}» є літери, яких немає в кодуванні {encoding}. Виберіть UTF-8.</translation>
  </message>
  <message>
   <source>Until then the operation names a temporary copy, which is deleted when QGIS closes.</source>
   <translation>Доти операція посилається на тимчасову копію, яку буде видалено після закриття QGIS.</translation>
  </message>
  <message>
   <source>The record of what was removed, “{text}”, is damaged or comes from a newer plugin. Run “Remove model and terrain” again.</source>
   <translation>Запис про вилучене, «{text}», пошкоджений або створений новішою версією плагіна. Виконайте алгоритм «Вилучити модель і рельєф» ще раз.</translation>
  </message>
  <message>
   <source>Two outputs would be written to the same file, {path}.</source>
   <translation>Два результати було б записано в той самий файл {path}.</translation>
  </message>
  <message>
   <source>The output {path} is a folder. Give a file name.</source>
   <translation>Результат {path} — це тека. Вкажіть назву файлу.</translation>
  </message>
  <message>
   <source>The output {path} came out incomplete. Check the free disk space.</source>
   <translation>Результат {path} записано не повністю. Перевірте вільне місце на диску.</translation>
  </message>
  <message>
   <source>The field needs {size:.1f} MB, and PROJ reads at most 10 MB of triangles. Raise the thinning distance, or build the field in parts.</source>
   <translation>Поле займає {size:.1f} МБ, а PROJ читає щонайбільше 10 МБ трикутників. Збільште відстань проріджування або побудуйте поле частинами.</translation>
  </message>
  <message>
   <source>“{name}” is missing or has a wrong value</source>
   <translation>«{name}» відсутнє або має хибне значення</translation>
  </message>
  <message>
   <source>the entry “{key}” is missing or invalid</source>
   <translation>запис «{key}» відсутній або недійсний</translation>
  </message>
  <message>
   <source>its parameters no longer give the example point stored with them</source>
   <translation>його параметри більше не дають збереженої з ними перевірної точки</translation>
  </message>
  <message>
   <source>a transformation field built from {count} common points</source>
   <translation>трансформаційне поле; суміщених пунктів: {count}</translation>
  </message>
  <message>
   <source>The sheet has more than {limit} columns.</source>
   <translation>На аркуші понад {limit} стовпців.</translation>
  </message>
  <message>
   <source>The workbook {path} unpacks to more than the limit of {limit:g} MB.</source>
   <translation>Книга {path} після розпакування перевищує обмеження {limit:g} МБ.</translation>
  </message>
  <message>
   <source>The file {path} is cut short, damaged or not an xlsx workbook. Save it again as xlsx or CSV.</source>
   <translation>Файл {path} обірваний, пошкоджений або не є книгою xlsx. Збережіть його ще раз як xlsx або CSV.</translation>
  </message>
  <message>
   <source>A sheet holds at most {limit} rows. Write CSV instead.</source>
   <translation>Аркуш уміщує щонайбільше {limit} рядків. Запишіть CSV.</translation>
  </message>
  <message>
   <source>Coordinate calculator</source>
   <translation>Калькулятор координат</translation>
  </message>
  <message>
   <source>X (north) Y (east) height, or B L height</source>
   <translation>X (північ) Y (схід) висота або B L висота</translation>
  </message>
  <message>
   <source>Ellipsoidal, over this system's ellipsoid</source>
   <translation>Геодезична в цій системі</translation>
  </message>
  <message>
   <source>Normal</source>
   <translation>Нормальна</translation>
  </message>
  <message>
   <source>Degrees, minutes and seconds</source>
   <translation>Градуси, мінути й секунди</translation>
  </message>
  <message>
   <source>Click a point on the map</source>
   <translation>Вказати точку на карті</translation>
  </message>
  <message>
   <source>Copy</source>
   <translation>Копіювати</translation>
  </message>
  <message>
   <source>Copy the selected cells, or all of them</source>
   <translation>Копіювати вибрані клітинки або всі</translation>
  </message>
  <message>
   <source>System</source>
   <translation>Система</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Висота</translation>
  </message>
  <message>
   <source>More options</source>
   <translation>Додатково</translation>
  </message>
  <message>
   <source>Transformation</source>
   <translation>Трансформування</translation>
  </message>
  <message>
   <source>Epoch</source>
   <translation>Епоха</translation>
  </message>
  <message>
   <source>Type or paste a point, or click one on the map.</source>
   <translation>Введіть чи вставте точку або вкажіть її на карті.</translation>
  </message>
  <message>
   <source>Choose the point's system.</source>
   <translation>Виберіть систему точки.</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Зупинити</translation>
  </message>
  <message>
   <source>Close</source>
   <translation>Закрити</translation>
  </message>
  <message>
   <source>Common points → field → reprojected parcels</source>
   <translation>Суміщені пункти → поле → перетворені ділянки</translation>
  </message>
  <message>
   <source>GNSS points → MSK with normal heights</source>
   <translation>Точки GNSS → МСК із нормальними висотами</translation>
  </message>
  <message>
   <source>Gravity → quasigeoid → fit to benchmarks → GTX</source>
   <translation>Сила тяжіння → квазігеоїд → узгодження з реперами → GTX</translation>
  </message>
  <message>
   <source>Builds a transformation field from common points, and moves parcels by it with a check of their areas.</source>
   <translation>Будує трансформаційне поле за суміщеними пунктами й перетворює ним ділянки з перевіркою їхніх площ.</translation>
  </message>
  <message>
   <source>Common points in the old system</source>
   <translation>Суміщені пункти в старій системі</translation>
  </message>
  <message>
   <source>Their names (old)</source>
   <translation>Поле назв у старій системі</translation>
  </message>
  <message>
   <source>Common points in the new system</source>
   <translation>Суміщені пункти в новій системі</translation>
  </message>
  <message>
   <source>Their names (new)</source>
   <translation>Поле назв у новій системі</translation>
  </message>
  <message>
   <source>Parcels</source>
   <translation>Ділянки</translation>
  </message>
  <message>
   <source>Reprojected parcels</source>
   <translation>Перетворені ділянки</translation>
  </message>
  <message>
   <source>Rejected parcels</source>
   <translation>Відхилені ділянки</translation>
  </message>
  <message>
   <source>Reads a file of GNSS points with ellipsoidal heights, and gives them in an MSK with normal heights as Z.</source>
   <translation>Читає файл точок GNSS із геодезичними висотами й подає їх у МСК із нормальними висотами як Z.</translation>
  </message>
  <message>
   <source>GNSS points</source>
   <translation>Точки GNSS</translation>
  </message>
  <message>
   <source>Points with normal heights</source>
   <translation>Точки з нормальними висотами</translation>
  </message>
  <message>
   <source>Computes a gravimetric quasigeoid, fits it to GNSS-levelling benchmarks, and exports it for a receiver.</source>
   <translation>Обчислює гравіметричний квазігеоїд, узгоджує його з реперами GNSS-нівелювання та експортує для приймача.</translation>
  </message>
  <message>
   <source>Stations' normal height</source>
   <translation>Нормальна висота пунктів</translation>
  </message>
  <message>
   <source>Benchmarks with ellipsoidal Z</source>
   <translation>Репери з геодезичною висотою Z</translation>
  </message>
  <message>
   <source>Gravity report</source>
   <translation>Гравіметричний звіт</translation>
  </message>
  <message>
   <source>Fit report</source>
   <translation>Звіт про узгодження</translation>
  </message>
  <message>
   <source>its coordinate system, such as @layer_crs or 'EPSG:9821'</source>
   <translation>її система координат, наприклад @layer_crs або 'EPSG:9821'</translation>
  </message>
  <message>
   <source>a point whose Z is its ellipsoidal height</source>
   <translation>точка, Z якої є її геодезичною висотою</translation>
  </message>
  <message>
   <source>the path of a quasigeoid grid; EGM2008, good to decimetres, if empty</source>
   <translation>шлях до сітки квазігеоїда; якщо не задано, EGM2008 з дециметровою точністю</translation>
  </message>
  <message>
   <source>'WGS-84' or 'USK-2000': what Z and ζ are counted from; if empty, the system's own ellipsoid, which is Krasovsky's in USK-2000, MSK and SK-63</source>
   <translation>'WGS-84' або 'USK-2000': еліпсоїд, від якого відлічено Z і ζ; якщо не задано, власний еліпсоїд системи, тобто Красовського в УСК-2000, МСК і СК-63</translation>
  </message>
  <message>
   <source>The quasigeoid height ζ in metres, at the point's Z or else at sea level. NULL outside the grid.</source>
   <translation>Висота квазігеоїда ζ у метрах на висоті Z точки, а без неї на рівні моря. Поза сіткою NULL.</translation>
  </message>
  <message>
   <source>The normal height Z − ζ in metres. NULL outside the grid, or if the point has no Z.</source>
   <translation>Нормальна висота Z − ζ у метрах. NULL поза сіткою або якщо точка не має Z.</translation>
  </message>
  <message>
   <source>The geometry in another system, by this plugin's route. x() of it is east (the surveyor's Y) and y() is north (X). NULL where that fails. SK-42 and SK-63 are good to 3.5 m only, unless a transformation is given. The route and its warnings go to the message log.</source>
   <translation>Геометрія в іншій системі координат за операцією цього плагіна. Її x() — це схід (у геодезії Y), а y() — північ (X). NULL, якщо перетворення не вдалося. Для СК-42 і СК-63 точність лише 3,5 м, якщо не задано трансформування. Операція та попередження записуються в журнал повідомлень.</translation>
  </message>
  <message>
   <source>any geometry</source>
   <translation>будь-яка геометрія</translation>
  </message>
  <message>
   <source>the system to transform it to</source>
   <translation>система координат, у яку її перетворити</translation>
  </message>
  <message>
   <source>the path of a transformation file or an NTv2 grid</source>
   <translation>шлях до файлу трансформування або сітки NTv2</translation>
  </message>
  <message>
   <source>true to carry Z over to the target's ellipsoid; otherwise Z is kept</source>
   <translation>true, щоб перенести Z на еліпсоїд цільової системи; інакше Z не змінюється</translation>
  </message>
  <message>
   <source>the decimal year of ITRF or WGS-84 coordinates</source>
   <translation>десятковий рік координат ITRF або WGS-84</translation>
  </message>
  <message>
   <source>{value:g} m</source>
   <translation>{value:g} м</translation>
  </message>
  <message>
   <source>Fit a transformation to common points</source>
   <translation>Визначення трансформування за суміщеними пунктами</translation>
  </message>
  <message>
   <source>Save…</source>
   <translation>Зберегти…</translation>
  </message>
  <message>
   <source>Tick the layers to transform</source>
   <translation>Позначте шари для трансформування</translation>
  </message>
  <message>
   <source>Apply</source>
   <translation>Застосувати</translation>
  </message>
  <message>
   <source>Save a report too</source>
   <translation>Зберегти також звіт</translation>
  </message>
  <message>
   <source>Open the residuals as a layer</source>
   <translation>Відкрити відхилення як шар</translation>
  </message>
  <message>
   <source>Save the transformation</source>
   <translation>Зберегти трансформування</translation>
  </message>
  <message>
   <source>Residuals of {name}</source>
   <translation>Залишкові відхилення: {name}</translation>
  </message>
  <message>
   <source>The report would replace {name}. Go on?</source>
   <translation>Звіт замінить файл {name}. Продовжити?</translation>
  </message>
  <message>
   <source>Saved as {path}.</source>
   <translation>Збережено як {path}.</translation>
  </message>
  <message>
   <source>Open the report</source>
   <translation>Відкрити звіт</translation>
  </message>
  <message>
   <source>Layers transformed: {count}. They are temporary until you save them.</source>
   <translation>Трансформовано шарів: {count}. Вони тимчасові, доки ви їх не збережете.</translation>
  </message>
  <message>
   <source>{layer} (transformed)</source>
   <translation>{layer} (трансформовано)</translation>
  </message>
  <message>
   <source>Choose the layers that hold the same points in the source and the target system.</source>
   <translation>Виберіть шари з тими самими пунктами у вихідній і цільовій системах.</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Шар</translation>
  </message>
  <message>
   <source>Name field</source>
   <translation>Поле назв</translation>
  </message>
  <message>
   <source>East (Y)</source>
   <translation>Схід (Y)</translation>
  </message>
  <message>
   <source>North (X)</source>
   <translation>Північ (X)</translation>
  </message>
  <message>
   <source>Weight field</source>
   <translation>Поле ваги</translation>
  </message>
  <message>
   <source>The source and the target are the same layer. Choose two layers.</source>
   <translation>Вихідний і цільовий шари збігаються. Виберіть два різні шари.</translation>
  </message>
  <message>
   <source>The layer “{layer}” has over {limit} features. Fit it from the Processing toolbox.</source>
   <translation>Шар «{layer}» має понад {limit} об'єктів. Скористайтеся для нього панеллю інструментів обробки.</translation>
  </message>
  <message>
   <source>The axes of “{layer}” are swapped for the fit only, so it would land in the wrong place. Swap its coordinates first, or untick it.</source>
   <translation>Осі шару «{layer}» переставлено лише для обчислення параметрів, тож він опинився б не на своєму місці. Спершу переставте його координати або зніміть із нього позначку.</translation>
  </message>
  <message>
   <source>Field: triangles (the national method)</source>
   <translation>Поле: трикутники (державна методика)</translation>
  </message>
  <message>
   <source>Field: smooth (thin-plate spline)</source>
   <translation>Поле: гладке (сплайн тонкої пластини)</translation>
  </message>
  <message>
   <source>Held fixed</source>
   <translation>Зафіксовано</translation>
  </message>
  <message>
   <source>Thin closer than</source>
   <translation>Відстань проріджування</translation>
  </message>
  <message>
   <source>Neighbours within</source>
   <translation>Радіус пошуку сусідів</translation>
  </message>
  <message>
   <source>Reject above</source>
   <translation>Допуск відбракування</translation>
  </message>
  <message>
   <source>Margin</source>
   <translation>Смуга</translation>
  </message>
  <message>
   <source>Leave-one-out RMS in plan, m</source>
   <translation>СКП перехресної перевірки в плані, м</translation>
  </message>
  <message>
   <source>Check points' RMS in plan, m</source>
   <translation>СКП на контрольних пунктах у плані, м</translation>
  </message>
  <message>
   <source>Each residual is from a field built without that point.</source>
   <translation>Кожне відхилення обчислено за полем, побудованим без цього пункту.</translation>
  </message>
  <message>
   <source>Fitting</source>
   <translation>Визначення трансформування</translation>
  </message>
  <message>
   <source>Use in the fit</source>
   <translation>Задіяти</translation>
  </message>
  <message>
   <source>Switch off</source>
   <translation>Вимкнути</translation>
  </message>
  <message>
   <source>Make check points</source>
   <translation>Зробити контрольними</translation>
  </message>
  <message>
   <source>Zoom to all points</source>
   <translation>Показати всі пункти</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Пункт</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>План</translation>
  </message>
  <message>
   <source>Check</source>
   <translation>Контроль</translation>
  </message>
  <message>
   <source>North, m</source>
   <translation>Північ, м</translation>
  </message>
  <message>
   <source>East, m</source>
   <translation>Схід, м</translation>
  </message>
  <message>
   <source>In plan, m</source>
   <translation>У плані, м</translation>
  </message>
  <message>
   <source>Up, m</source>
   <translation>За висотою, м</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Стан</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>Виконати</translation>
  </message>
  <message>
   <source>Convert heights</source>
   <translation>Перерахунок висот</translation>
  </message>
  <message>
   <source>Fit to benchmarks</source>
   <translation>Узгодження з реперами</translation>
  </message>
  <message>
   <source>“{layer}” is added to the project.</source>
   <translation>«{layer}» додано до проєкту.</translation>
  </message>
  <message>
   <source>The quasigeoid is fitted, and chosen below for converting heights.</source>
   <translation>Квазігеоїд узгоджено й вибрано нижче для перерахунку висот.</translation>
  </message>
  <message>
   <source>Save as</source>
   <translation>Зберегти як</translation>
  </message>
  <message>
   <source>Layer or DEM</source>
   <translation>Шар або ЦМР</translation>
  </message>
  <message>
   <source>The nearest benchmarks will correct this result.</source>
   <translation>Цей результат буде виправлено за найближчими реперами.</translation>
  </message>
  <message>
   <source>Sample point: {point}</source>
   <translation>Пробна точка: {point}</translation>
  </message>
  <message>
   <source>The sample point has no height, or lies outside the quasigeoid.</source>
   <translation>Пробна точка не має висоти або лежить поза квазігеоїдом.</translation>
  </message>
  <message>
   <source>ζ = {zeta:.3f} m, so its height becomes {height:.3f} ± {error:.2f} m.</source>
   <translation>ζ = {zeta:.3f} м, тож її висота стає {height:.3f} ± {error:.2f} м.</translation>
  </message>
  <message>
   <source>{layer}: ellipsoidal heights</source>
   <translation>{layer}: геодезичні висоти</translation>
  </message>
  <message>
   <source>{layer}: normal heights</source>
   <translation>{layer}: нормальні висоти</translation>
  </message>
  <message>
   <source>Pixel size</source>
   <translation>Розмір пікселя</translation>
  </message>
  <message>
   <source>Choose the field with the benchmarks' normal heights.</source>
   <translation>Виберіть поле з нормальними висотами реперів.</translation>
  </message>
  <message>
   <source>No benchmark has both heights and lies inside the quasigeoid.</source>
   <translation>Жоден репер у межах квазігеоїда не має обох висот.</translation>
  </message>
  <message>
   <source>At {count} benchmarks the quasigeoid misses by {mean:+.3f} m on average, with a spread of {spread:.3f} m.</source>
   <translation>На реперах (їх {count}) квазігеоїд відхиляється в середньому на {mean:+.3f} м із розкидом {spread:.3f} м.</translation>
  </message>
  <message>
   <source>Without a DEM, ζ is computed on the ellipsoid. In the Carpathians that costs up to 14 cm.</source>
   <translation>Без ЦМР ζ обчислюється на еліпсоїді. У Карпатах це дає похибку до 14 см.</translation>
  </message>
  <message>
   <source>Choose an extent.</source>
   <translation>Виберіть охоплення.</translation>
  </message>
  <message>
   <source>EGM2008 over B {south:g}°…{north:g}°, L {west:g}°…{east:g}°: about {columns} × {rows} pixels.</source>
   <translation>EGM2008 у межах B {south:g}°…{north:g}°, L {west:g}°…{east:g}°: близько {columns} × {rows} пікселів.</translation>
  </message>
  <message>
   <source>Selected only</source>
   <translation>Лише вибрані</translation>
  </message>
  <message>
   <source>Choose a layer.</source>
   <translation>Виберіть шар.</translation>
  </message>
  <message>
   <source>No features are selected. Select some, or untick “Selected only”.</source>
   <translation>Жоден об'єкт не вибрано. Виберіть об'єкти або зніміть позначку «Лише вибрані».</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Посібник</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Назад</translation>
  </message>
  <message>
   <source>Reproject…</source>
   <translation>Перетворити координати…</translation>
  </message>
  <message>
   <source>Fit a transformation…</source>
   <translation>Визначити трансформування…</translation>
  </message>
  <message>
   <source>Heights…</source>
   <translation>Висоти…</translation>
  </message>
  <message>
   <source>Example models</source>
   <translation>Приклади моделей</translation>
  </message>
  <message>
   <source>X (north)</source>
   <translation>X (північ)</translation>
  </message>
  <message>
   <source>Y (east)</source>
   <translation>Y (схід)</translation>
  </message>
  <message>
   <source>no result</source>
   <translation>немає результату</translation>
  </message>
  <message>
   <source>Choose a raster of the project</source>
   <translation>Вибрати растр із проєкту</translation>
  </message>
  <message>
   <source>The project has no raster files</source>
   <translation>У проєкті немає растрових файлів</translation>
  </message>
  <message>
   <source>This project's operations could not be updated: {error}</source>
   <translation>Не вдалося оновити операції цього проєкту: {error}</translation>
  </message>
  <message>
   <source>The point is {reason}.</source>
   <translation>Точка лежить {reason}.</translation>
  </message>
  <message>
   <source>X (north), B</source>
   <translation>X (північ), B</translation>
  </message>
  <message>
   <source>Y (east), L</source>
   <translation>Y (схід), L</translation>
  </message>
  <message>
   <source>Height, Z</source>
   <translation>Висота, Z</translation>
  </message>
  <message>
   <source>± m</source>
   <translation>± м</translation>
  </message>
  <message>
   <source>Normal height H</source>
   <translation>Нормальна висота H</translation>
  </message>
  <message>
   <source>{name} (± {accuracy} m)</source>
   <translation>{name} (± {accuracy} м)</translation>
  </message>
  <message>
   <source>Check that these choices, kept from the last job, suit this layer. {choices}.</source>
   <translation>Перевірте, чи підходять цьому шару налаштування, що залишилися від попереднього запуску. {choices}.</translation>
  </message>
  <message>
   <source>Reproject</source>
   <translation>Перетворити</translation>
  </message>
  <message>
   <source>None: fitted parameters, a field or NTv2 improve SK-42</source>
   <translation>Немає; для СК-42 задайте параметри, поле чи NTv2</translation>
  </message>
  <message>
   <source>ΔX ΔY ΔZ (m), εx εy εz (″), scale (ppm)</source>
   <translation>ΔX ΔY ΔZ (м), εx εy εz (″), масштаб (ppm)</translation>
  </message>
  <message>
   <source>Parameters</source>
   <translation>Параметри</translation>
  </message>
  <message>
   <source>Choose a layer and a target system.</source>
   <translation>Виберіть шар і цільову систему.</translation>
  </message>
  <message>
   <source>From</source>
   <translation>Із системи</translation>
  </message>
  <message>
   <source>To</source>
   <translation>У систему</translation>
  </message>
  <message>
   <source>Tools</source>
   <translation>Інструменти</translation>
  </message>
  <message>
   <source>Identify the layer's system…</source>
   <translation>Визначити систему шару…</translation>
  </message>
  <message>
   <source>Reproject several layers…</source>
   <translation>Перетворити кілька шарів…</translation>
  </message>
  <message>
   <source>Enter a town key…</source>
   <translation>Ввести ключ місцевої системи…</translation>
  </message>
  <message>
   <source>Use this operation in the project</source>
   <translation>Використовувати цю операцію в проєкті</translation>
  </message>
  <message>
   <source>Choose the system that the layer is in.</source>
   <translation>Виберіть систему, у якій задано шар.</translation>
  </message>
  <message>
   <source>The sample point: {reason}.</source>
   <translation>Пробна точка: {reason}.</translation>
  </message>
  <message>
   <source>It becomes: {point}</source>
   <translation>Результат: {point}</translation>
  </message>
  <message>
   <source>Typed parameters do not say which datums they link, so a project cannot use them.</source>
   <translation>Із введених параметрів не видно, які датуми вони пов'язують, тому проєкт не може їх використати.</translation>
  </message>
  <message>
   <source>The canvas and QGIS's own tools now use these operations. “Use in this project” can undo it.</source>
   <translation>Карта й власні інструменти QGIS тепер використовують ці операції. Скасувати це можна алгоритмом «Використовувати в цьому проєкті».</translation>
  </message>
  <message>
   <source>Choose or type a system</source>
   <translation>Виберіть або введіть систему</translation>
  </message>
  <message>
   <source>Another system…</source>
   <translation>Інша система…</translation>
  </message>
  <message>
   <source>Temporary layer</source>
   <translation>Тимчасовий шар</translation>
  </message>
  <message>
   <source>“{name}” names no folder. Choose where to save it.</source>
   <translation>У «{name}» не вказано теку. Виберіть, куди зберегти файл.</translation>
  </message>
  <message>
   <source>{name} exists. Replace it, with all that it holds?</source>
   <translation>Файл {name} уже існує. Замінити його разом з усім вмістом?</translation>
  </message>
  <message>
   <source>The built-in EGM2008</source>
   <translation>Вбудована EGM2008</translation>
  </message>
  <message>
   <source>That of the layer's system</source>
   <translation>Еліпсоїд системи шару</translation>
  </message>
  <message>
   <source>For ITRF and PPP coordinates, such as 2026.5</source>
   <translation>Для координат ITRF і PPP, наприклад 2026,5</translation>
  </message>
  <message>
   <source>The epoch “{text}” is not a decimal year, such as 2026.5.</source>
   <translation>Епоха «{text}» не є десятковим роком, як-от 2026,5.</translation>
  </message>
  <message>
   <source>These points lack valid coordinates on one side, and are left out: {names}.</source>
   <translation>Ці пункти не мають дійсних координат в одній із систем, тому їх пропущено: {names}.</translation>
  </message>
  <message>
   <source>There are too few common points: none of “{source}” pairs with one of “{target}”. Check the name fields, the coordinates and the coordinate systems.</source>
   <translation>Замало суміщених пунктів: жоден пункт із «{source}» не має пари в «{target}». Перевірте поля назв, координати та системи координат.</translation>
  </message>
  <message>
   <source>These points have the prefix of another zone, and are brought to their layer's zone: {names}.</source>
   <translation>Ці пункти мають номер іншої зони, тому їх перераховано в зону їхнього шару: {names}.</translation>
  </message>
  <message>
   <source>The source and the target have the very same coordinates. Check the choice of layers.</source>
   <translation>Вихідні й цільові координати цілком однакові. Перевірте вибір шарів.</translation>
  </message>
  <message>
   <source>The result takes east first. Swap the axes of any layer like the source before applying it.</source>
   <translation>Результат очікує першою координату на схід. Перш ніж застосовувати його до шарів, подібних до вихідного, переставте їхні осі.</translation>
  </message>
  <message>
   <source>The numbers in “{layer}” cannot be in its system, {system}, so they are taken as having no CRS.</source>
   <translation>Числа в шарі «{layer}» не можуть належати його системі, {system}, тому вважається, що системи координат вони не мають.</translation>
  </message>
  <message>
   <source>The numbers in “{layer}” look like degrees, but are taken as metres. If they are degrees, every residual and accuracy is wrong: give these points their geographic system.</source>
   <translation>Числа в шарі «{layer}» схожі на градуси, але їх узято за метри. Якщо це градуси, усі залишкові відхилення й оцінки точності хибні: призначте цим пунктам їхню географічну систему координат.</translation>
  </message>
  <message>
   <source>The axes of “{layer}” look swapped: its points lie in the area of {system} only with east and north exchanged. See “Swap east and north”.</source>
   <translation>Схоже, в шарі «{layer}» переставлено осі: його пункти потрапляють в область дії системи {system}, лише якщо поміняти місцями схід і північ. Див. «Переставити осі».</translation>
  </message>
  <message>
   <source>Give both the east and the north field, or neither.</source>
   <translation>Задайте обидва поля, на схід і на північ, або жодного.</translation>
  </message>
  <message>
   <source>For a table of pairs, choose the fields that hold east and north.</source>
   <translation>Для таблиці пар виберіть поля з координатами на схід і на північ.</translation>
  </message>
  <message>
   <source>Choose the name field of both layers, or match the points by nearness.</source>
   <translation>Виберіть поле назв в обох шарах або зіставте пункти за близькістю.</translation>
  </message>
  <message>
   <source>Unmatched points of “{layer}” ({count}): {names}.</source>
   <translation>Пункти шару «{layer}» без пари ({count}): {names}.</translation>
  </message>
  <message>
   <source>The contour interval must be above zero.</source>
   <translation>Інтервал ізоліній має бути більшим за нуль.</translation>
  </message>
  <message>
   <source>The contour interval gives over {limit} levels. Choose one of at least {least:.2g}.</source>
   <translation>Інтервал ізоліній дає понад {limit} рівнів. Виберіть інтервал, не менший за {least:.2g}.</translation>
  </message>
  <message>
   <source>GDAL could not draw the contours: {error}</source>
   <translation>GDAL не зміг побудувати ізолінії: {error}</translation>
  </message>
  <message>
   <source>The layer “{layer}” has no coordinate system (CRS). Assign it one; “Identify coordinate system” can find it from the numbers.</source>
   <translation>Шар «{layer}» не має системи координат. Призначте її; алгоритм «Визначити систему координат» може знайти її за числами.</translation>
  </message>
  <message>
   <source>QGIS does not know the coordinate system {name}.</source>
   <translation>QGIS не знає системи координат {name}.</translation>
  </message>
  <message>
   <source>QGIS could not save the system in the user's profile.</source>
   <translation>QGIS не зміг зберегти систему в профілі користувача.</translation>
  </message>
  <message>
   <source>The raster “{layer}” has over {limit:g} million pixels. Clip it first.</source>
   <translation>Растр «{layer}» має понад {limit:g} млн пікселів. Спершу обріжте його.</translation>
  </message>
  <message>
   <source>The raster “{layer}” has no band named “{band}”.</source>
   <translation>Растр «{layer}» не має каналу з назвою «{band}».</translation>
  </message>
  <message>
   <source>The DEM “{layer}” is not a raster file. Save it as a GeoTIFF first.</source>
   <translation>ЦМР «{layer}» не є растровим файлом. Спершу збережіть її як GeoTIFF.</translation>
  </message>
  <message>
   <source>The DEM “{layer}” is a picture, and holds no heights.</source>
   <translation>ЦМР «{layer}» є зображенням і не містить висот.</translation>
  </message>
  <message>
   <source>The DEM “{layer}” is not georeferenced.</source>
   <translation>ЦМР «{layer}» не має геоприв'язки.</translation>
  </message>
  <message>
   <source>The first argument must be a geometry.</source>
   <translation>Перший аргумент має бути геометрією.</translation>
  </message>
  <message>
   <source>The geometry must be a single point. Use centroid() or point_n() to get one.</source>
   <translation>Геометрія має бути однією точкою. Отримайте її за допомогою centroid() або point_n().</translation>
  </message>
  <message>
   <source>The ellipsoid must be 'WGS-84' or 'USK-2000'.</source>
   <translation>Еліпсоїд має бути 'WGS-84' або 'USK-2000'.</translation>
  </message>
  <message>
   <source>The argument “heights” must be true or false.</source>
   <translation>Аргумент «heights» має бути true або false.</translation>
  </message>
  <message>
   <source>No coordinate system is given. For a layer in a custom one, pass its definition as WKT.</source>
   <translation>Систему координат не задано. Для шару в користувацькій системі передайте її опис у WKT.</translation>
  </message>
  <message>
   <source>The layer has no field “{field}”.</source>
   <translation>У шарі немає поля «{field}».</translation>
  </message>
  <message>
   <source>Both a transformation file and another operation are chosen. Keep one of them.</source>
   <translation>Вибрано і файл трансформування, і іншу операцію. Залиште щось одне.</translation>
  </message>
  <message>
   <source>Parameters are typed, but the operation does not say their rotation convention.</source>
   <translation>Параметри введено, але вибрана операція не задає правила знаків повороту.</translation>
  </message>
  <message>
   <source>The triangulation does not name its systems, so it cannot be matched to several. Use it in “Reproject layer”, or add input_crs and output_crs to the file.</source>
   <translation>У тріангуляції не вказано систем координат, тому її не можна зіставити з кількома системами. Використайте її в алгоритмі «Перетворити шар» або додайте у файл input_crs і output_crs.</translation>
  </message>
  <message>
   <source>A geocentric layer must have Z, and no field of heights can replace it.</source>
   <translation>Геоцентричний шар повинен мати Z, і поле висот не може його замінити.</translation>
  </message>
  <message>
   <source>Features with no coordinates are left out: {names}.</source>
   <translation>Об'єкти без координат пропущено: {names}.</translation>
  </message>
  <message>
   <source>Heights that are dummies or not numbers are left empty: {names}.</source>
   <translation>Фіктивні та нечислові висоти залишено порожніми: {names}.</translation>
  </message>
  <message>
   <source>Every height is 0. If the true heights are in a field, choose it.</source>
   <translation>Усі висоти дорівнюють 0. Якщо справжні висоти зберігаються в полі, виберіть його.</translation>
  </message>
  <message>
   <source>The role field holds {words}. A role is one of: use, off, plan, height, check.</source>
   <translation>Поле ролі містить {words}. Можливі ролі: так, ні, план, висота, контроль.</translation>
  </message>
  <message>
   <source>These listed names are not among the common points: {names}.</source>
   <translation>Цих названих пунктів немає серед суміщених: {names}.</translation>
  </message>
  <message>
   <source>These points have no positive number in the field “{field}”: {names}.</source>
   <translation>Ці пункти не мають додатного числа в полі «{field}»: {names}.</translation>
  </message>
  <message>
   <source>The transformation links no two different systems of this project. To correct data within one system, use “Reproject layer”.</source>
   <translation>Трансформування не пов'язує двох різних систем цього проєкту. Щоб виправити дані в межах однієї системи, скористайтеся алгоритмом «Перетворити шар».</translation>
  </message>
  <message>
   <source>Layers in {system} have different epochs, but the canvas can use only one: {epoch:g}.</source>
   <translation>Шари в системі {system} мають різні епохи, а карта може використати лише одну: {epoch:g}.</translation>
  </message>
  <message>
   <source>{pair} is left to QGIS: {error}</source>
   <translation>{pair} залишено на розсуд QGIS: {error}</translation>
  </message>
  <message>
   <source>This project's record of operations is damaged, or comes from a newer plugin.</source>
   <translation>Запис операцій у цьому проєкті пошкоджено або створено новішим плагіном.</translation>
  </message>
  <message>
   <source>The raster “{layer}” is not north up. Warp it first.</source>
   <translation>Растр «{layer}» не орієнтовано на північ. Спершу перепроєктуйте його.</translation>
  </message>
  <message>
   <source>The DEM “{layer}” has no heights in this area. Check its coordinate system.</source>
   <translation>ЦМР «{layer}» не має висот на цій території. Перевірте її систему координат.</translation>
  </message>
  <message>
   <source>{count} feature(s): {reason}.</source>
   <translation>Об'єкти ({count}): {reason}.</translation>
  </message>
  <message>
   <source>{count} feature(s) went to the rejected features: {reason}.</source>
   <translation>Відхилені об'єкти ({count}): {reason}.</translation>
  </message>
  <message>
   <source>{count} feature(s) could not be transformed and have no geometry: {reason}.</source>
   <translation>Об'єкти, які не вдалося перетворити й залишено без геометрії ({count}): {reason}.</translation>
  </message>
  <message>
   <source>If the layer is right as it is, untick “Refuse doubtful coordinates”.</source>
   <translation>Якщо шар правильний як є, зніміть позначку «Відхиляти сумнівні координати».</translation>
  </message>
  <message>
   <source>The times in {path} have lost their milliseconds. QGIS 3.40 keeps them.</source>
   <translation>Значення часу у файлі {path} втратили мілісекунди. QGIS 3.40 їх зберігає.</translation>
  </message>
  <message>
   <source>The times in {path} have lost their time zone, and keep only the clock's reading. QGIS 3.40 keeps the zone in a GeoPackage.</source>
   <translation>Значення часу у файлі {path} втратили часовий пояс, залишилися тільки покази годинника. QGIS 3.40 зберігає пояс у GeoPackage.</translation>
  </message>
  <message>
   <source>10 mm of arrow = {value:g} {unit}</source>
   <translation>10 мм стрілки = {value:g} {unit}</translation>
  </message>
  <message>
   <source>“{layer}” is a web service or a virtual layer. Save it as a file first.</source>
   <translation>«{layer}» — це вебсервіс або віртуальний шар. Спершу збережіть його у файл.</translation>
  </message>
  <message>
   <source>The raster is not georeferenced.</source>
   <translation>Растр не має прив'язки.</translation>
  </message>
  <message>
   <source>GDAL could not reproject the raster: {error}</source>
   <translation>GDAL не зміг перетворити растр: {error}</translation>
  </message>
  <message>
   <source>The raster has a palette, so the nearest pixel is taken whatever was chosen.</source>
   <translation>Растр має палітру, тому незалежно від вибору застосовано метод «Найближчий сусід».</translation>
  </message>
  <message>
   <source>The no-data values set in the layer's properties are reprojected as data, and any resampling but the nearest pixel blends them with their neighbours. Export the raster with one no-data value first.</source>
   <translation>Значення «немає даних», задані у властивостях шару, перетворено як дані, і будь-який метод інтерполяції, крім найближчого пікселя, змішує їх із сусідніми. Спершу експортуйте растр з одним значенням «немає даних».</translation>
  </message>
  <message>
   <source>The result would have {columns} × {rows} pixels, over the limit of {limit:.0e}. Choose a larger pixel.</source>
   <translation>Результат мав би {columns} × {rows} пікселів, що перевищує обмеження {limit:.0e}. Виберіть більший піксель.</translation>
  </message>
  <message>
   <source>A pixel of {size:g} is larger than the raster. Its size is in the target's units.</source>
   <translation>Піксель розміром {size:g} більший за растр. Його розмір задають в одиницях цільової системи.</translation>
  </message>
  <message>
   <source>A VRT cannot hold this result. Save it as a GeoTIFF.</source>
   <translation>VRT не може зберегти цей результат. Збережіть його як GeoTIFF.</translation>
  </message>
  <message>
   <source>The layer has new features that are not saved yet. Save its edits first.</source>
   <translation>У шарі є нові об'єкти, яких ще не збережено. Спершу збережіть зміни.</translation>
  </message>
  <message>
   <source>The output could not be written: the disk is full, or its format cannot hold a value. {error}</source>
   <translation>Не вдалося записати результат: диск заповнений або формат не може зберегти якесь значення. {error}</translation>
  </message>
  <message>
   <source>The file {path} cannot hold this coordinate system. A GeoPackage can.</source>
   <translation>Файл {path} не може зберегти цю систему координат. GeoPackage може.</translation>
  </message>
  <message>
   <source>The file {path} cannot hold arcs, so any became short lines. A GeoPackage can.</source>
   <translation>Файл {path} не може зберегти дуги, тому їх, якщо вони були, замінено короткими відрізками. GeoPackage зберігає дуги.</translation>
  </message>
  <message>
   <source>Transformation field</source>
   <translation>Трансформаційне поле</translation>
  </message>
  <message>
   <source>Common points</source>
   <translation>Суміщені пункти</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Файл</translation>
  </message>
  <message>
   <source>Heights are not transformed.</source>
   <translation>Висоти не трансформуються.</translation>
  </message>
  <message>
   <source>Use in other programs</source>
   <translation>Використання в інших програмах</translation>
  </message>
  <message>
   <source>In the file's folder, this PROJ pipeline takes east and north, or longitude and latitude.</source>
   <translation>У теці з файлом цей конвеєр PROJ приймає координати на схід і північ або довготу й широту.</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <translation>Точність</translation>
  </message>
  <message>
   <source>A residual is a point's given position minus the one from a field built without it. Cross-validation leaves out each inner point in turn; check points never take part. The stated error is the worse of the two.</source>
   <translation>Залишкове відхилення — це задане положення пункту мінус обчислене за полем, побудованим без нього. Перехресна перевірка по черзі вилучає кожен внутрішній пункт; контрольні пункти в побудові участі не беруть. Вказано гіршу з двох оцінок.</translation>
  </message>
  <message>
   <source>Cross-validation</source>
   <translation>Перехресна перевірка</translation>
  </message>
  <message>
   <source>Check points</source>
   <translation>Контрольні пункти</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Положення</translation>
  </message>
  <message>
   <source>Axis</source>
   <translation>Вісь</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Кількість</translation>
  </message>
  <message>
   <source>Minimum, m</source>
   <translation>Мінімум, м</translation>
  </message>
  <message>
   <source>Maximum, m</source>
   <translation>Максимум, м</translation>
  </message>
  <message>
   <source>Mean, m</source>
   <translation>Середнє, м</translation>
  </message>
  <message>
   <source>RMS, m</source>
   <translation>СКП, м</translation>
  </message>
  <message>
   <source>Residuals. Those on the network's edge are extrapolated, and so are larger.</source>
   <translation>Залишкові відхилення. На краю мережі вони екстрапольовані, а тому більші.</translation>
  </message>
  <message>
   <source>Residual in position, m</source>
   <translation>Залишкове відхилення положення, м</translation>
  </message>
  <message>
   <source>The residuals of cross-validation.</source>
   <translation>Залишкові відхилення перехресної перевірки.</translation>
  </message>
  <message>
   <source>Expected error in position, with colours up to {top:.3f} m. It follows the nearby residuals, grows away from the points, and reaches {largest:.3f} m.</source>
   <translation>Очікувана похибка положення; шкала кольорів — до {top:.3f} м. Похибка відповідає найближчим залишковим відхиленням, зростає з віддаленням від пунктів і сягає {largest:.3f} м.</translation>
  </message>
  <message>
   <source>Trend and distortion</source>
   <translation>Тренд і деформації</translation>
  </message>
  <message>
   <source>Working plane</source>
   <translation>Робоча площина</translation>
  </message>
  <message>
   <source>Scale of the Helmert trend, ppm</source>
   <translation>Масштаб тренду Гельмерта, ppm</translation>
  </message>
  <message>
   <source>Its change of bearings, ″</source>
   <translation>Зміна дирекційних кутів трендом, ″</translation>
  </message>
  <message>
   <source>RMS in position after the trend alone, m</source>
   <translation>СКП положення після самого лише тренду, м</translation>
  </message>
  <message>
   <source>Triangles between the points</source>
   <translation>Трикутників між пунктами</translation>
  </message>
  <message>
   <source>Median side, m</source>
   <translation>Медіанна сторона, м</translation>
  </message>
  <message>
   <source>Longest side, m</source>
   <translation>Найдовша сторона, м</translation>
  </message>
  <message>
   <source>Largest miss of the spline at a used point, m</source>
   <translation>Найбільше відхилення сплайна на використаному пункті, м</translation>
  </message>
  <message>
   <source>Finer triangles that carry the spline in the file</source>
   <translation>Дрібніших трикутників, якими сплайн записано у файлі</translation>
  </message>
  <message>
   <source>Their departure from the spline at the middles of sides, m</source>
   <translation>Їхнє відхилення від сплайна на серединах сторін, м</translation>
  </message>
  <message>
   <source>The distortion: what the Helmert trend leaves at the used points, and the field removes.</source>
   <translation>Деформації: те, що залишає на використаних пунктах тренд Гельмерта й усуває поле.</translation>
  </message>
  <message>
   <source>Of points closer than {distance:g} m, the first is kept.</source>
   <translation>Із пунктів, ближчих за {distance:g} м, залишається перший.</translation>
  </message>
  <message>
   <source>A point is a blunder if it differs by more than {tolerance:g} m from the distance-weighted mean of its neighbours within {radius:g} m, or of the nearest {count}. Where they lie beyond that radius on average, the tolerance grows with the square root of their distance. A point that is within half the tolerance of a sloping plane through them is kept.</source>
   <translation>Пункт має грубу похибку, якщо відрізняється більш ніж на {tolerance:g} м від зваженого за відстанню середнього сусідніх пунктів у радіусі {radius:g} м або {count} найближчих. Якщо вони в середньому лежать далі за цей радіус, допуск зростає як квадратний корінь із відстані. Пункт, що відхиляється від проведеної через них похилої площини не більш ніж на половину допуску, залишається.</translation>
  </message>
  <message>
   <source>Screening is off.</source>
   <translation>Відбракування вимкнено.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Причина</translation>
  </message>
  <message>
   <source>No point was rejected.</source>
   <translation>Жодного пункту не відбраковано.</translation>
  </message>
  <message>
   <source>Unmatched in the source</source>
   <translation>Без пари у вихідному шарі</translation>
  </message>
  <message>
   <source>Unmatched in the target</source>
   <translation>Без пари в цільовому шарі</translation>
  </message>
  <message>
   <source>Regular grid</source>
   <translation>Регулярна сітка</translation>
  </message>
  <message>
   <source>Step, ″</source>
   <translation>Крок, ″</translation>
  </message>
  <message>
   <source>Columns × rows</source>
   <translation>Стовпці × рядки</translation>
  </message>
  <message>
   <source>Latitudes, °</source>
   <translation>Широти, °</translation>
  </message>
  <message>
   <source>Longitudes, °</source>
   <translation>Довготи, °</translation>
  </message>
  <message>
   <source>RMS gridding error, m</source>
   <translation>СКП сітки, м</translation>
  </message>
  <message>
   <source>Where it is largest</source>
   <translation>Де вона найбільша</translation>
  </message>
  <message>
   <source>The gridding error is the difference in position between the grid and the transformation file. It is usually largest in the thin triangles along the network's edge.</source>
   <translation>Похибка сітки — це різниця положень за сіткою та за файлом трансформування. Зазвичай вона найбільша у вузьких трикутниках уздовж краю мережі.</translation>
  </message>
  <message>
   <source>Residuals, largest first</source>
   <translation>Залишкові відхилення, від найбільшого</translation>
  </message>
  <message>
   <source>extrapolated</source>
   <translation>екстрапольовано</translation>
  </message>
  <message>
   <source>North (X), m</source>
   <translation>Північ (X), м</translation>
  </message>
  <message>
   <source>East (Y), m</source>
   <translation>Схід (Y), м</translation>
  </message>
  <message>
   <source>Position, m</source>
   <translation>Положення, м</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Етап</translation>
  </message>
  <message>
   <source>Minimum</source>
   <translation>Мінімум</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Середнє</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Стандартне відхилення</translation>
  </message>
  <message>
   <source>No station was rejected.</source>
   <translation>Жодного пункту не відбраковано.</translation>
  </message>
  <message>
   <source>Latitude B</source>
   <translation>Широта B</translation>
  </message>
  <message>
   <source>Longitude L</source>
   <translation>Довгота L</translation>
  </message>
  <message>
   <source>Value, mGal</source>
   <translation>Значення, мГал</translation>
  </message>
  <message>
   <source>Miss, mGal</source>
   <translation>Розбіжність, мГал</translation>
  </message>
  <message>
   <source>Standard deviations</source>
   <translation>Стандартних відхилень</translation>
  </message>
  <message>
   <source>exponential</source>
   <translation>експоненційна</translation>
  </message>
  <message>
   <source>second-order Markov</source>
   <translation>марковська другого порядку</translation>
  </message>
  <message>
   <source>third-order Markov</source>
   <translation>марковська третього порядку</translation>
  </message>
  <message>
   <source>Covariance and gridding</source>
   <translation>Коваріація та інтерполяція на сітку</translation>
  </message>
  <message>
   <source>Covariance function</source>
   <translation>Коваріаційна функція</translation>
  </message>
  <message>
   <source>Signal variance, mGal²</source>
   <translation>Дисперсія сигналу, мГал²</translation>
  </message>
  <message>
   <source>Correlation length, km</source>
   <translation>Радіус кореляції, км</translation>
  </message>
  <message>
   <source>Noise of a station, mGal</source>
   <translation>Шум пункту, мГал</translation>
  </message>
  <message>
   <source>Empirical</source>
   <translation>Емпірична</translation>
  </message>
  <message>
   <source>Fitted</source>
   <translation>Підібрана</translation>
  </message>
  <message>
   <source>Distance, km</source>
   <translation>Відстань, км</translation>
  </message>
  <message>
   <source>Covariance, mGal²</source>
   <translation>Коваріація, мГал²</translation>
  </message>
  <message>
   <source>Covariance of the residuals.</source>
   <translation>Коваріація залишків.</translation>
  </message>
  <message>
   <source>A sample of the stations, each less its prediction from the others.</source>
   <translation>Вибірка пунктів: значення кожного мінус його прогноз за іншими.</translation>
  </message>
  <message>
   <source>Cell means of residual gravity. Blank cells have no station nearby.</source>
   <translation>Середні в комірках значення залишкової сили тяжіння. Поблизу порожніх комірок пунктів немає.</translation>
  </message>
  <message>
   <source>Mean share of a cap that has data, %</source>
   <translation>Середня частка області інтегрування, забезпечена даними, %</translation>
  </message>
  <message>
   <source>Least share, %</source>
   <translation>Найменша частка, %</translation>
  </message>
  <message>
   <source>Quasigeoid height ζ, m</source>
   <translation>Висота квазігеоїда ζ, м</translation>
  </message>
  <message>
   <source>Deflection ξ, ″</source>
   <translation>Відхилення ξ, ″</translation>
  </message>
  <message>
   <source>Deflection η, ″</source>
   <translation>Відхилення η, ″</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Результат</translation>
  </message>
  <message>
   <source>Maps</source>
   <translation>Карти</translation>
  </message>
  <message>
   <source>What the residual gravity adds to ζ.</source>
   <translation>Внесок залишкової сили тяжіння в ζ.</translation>
  </message>
  <message>
   <source>The quasigeoid height ζ.</source>
   <translation>Висота квазігеоїда ζ.</translation>
  </message>
  <message>
   <source>Transformation parameters from common points</source>
   <translation>Параметри трансформування за суміщеними пунктами</translation>
  </message>
  <message>
   <source>{value} (95%: {low} to {high}), redundancy {count}</source>
   <translation>{value} (95%: від {low} до {high}), надлишкових вимірів: {count}</translation>
  </message>
  <message>
   <source>RMS residual in plan, m</source>
   <translation>СКП залишкових відхилень у плані, м</translation>
  </message>
  <message>
   <source>RMS residual in height, m</source>
   <translation>СКП залишкових відхилень за висотою, м</translation>
  </message>
  <message>
   <source>Leave-one-out RMS in height, m</source>
   <translation>СКП перехресної перевірки за висотою, м</translation>
  </message>
  <message>
   <source>Check points' RMS in height, m</source>
   <translation>СКП на контрольних пунктах за висотою, м</translation>
  </message>
  <message>
   <source>σ₀, m</source>
   <translation>σ₀, м</translation>
  </message>
  <message>
   <source>fixed</source>
   <translation>зафіксовано</translation>
  </message>
  <message>
   <source>Pivot X, Y, Z = {pivot} m</source>
   <translation>Центр повороту X, Y, Z = {pivot} м</translation>
  </message>
  <message>
   <source>Rotations are in the coordinate frame convention.</source>
   <translation>Повороти подано за угодою coordinate frame (поворот системи координат).</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Параметр</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Одиниця</translation>
  </message>
  <message>
   <source>Coordinate frame</source>
   <translation>Поворот системи координат (coordinate frame)</translation>
  </message>
  <message>
   <source>Position vector</source>
   <translation>Поворот радіус-вектора (position vector)</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>СКП</translation>
  </message>
  <message>
   <source>95% interval</source>
   <translation>Інтервал 95%</translation>
  </message>
  <message>
   <source>X′ = T + (1 + m)·R·X, with the full rotation matrix (PROJ's +exact). The two columns are one transformation in the two conventions for the sign of rotations; +towgs84 takes position vector.</source>
   <translation>X′ = T + (1 + m)·R·X, з повною матрицею повороту (+exact у PROJ). Два стовпці — те саме трансформування за двома правилами знаків поворотів; +towgs84 приймає поворот радіус-вектора.</translation>
  </message>
  <message>
   <source>X and X′ are counted from the pivot at {pivot} m.</source>
   <translation>X і X′ відлічуються від центра повороту {pivot} м.</translation>
  </message>
  <message>
   <source>Δa and Δe² are corrections to the source's ellipsoid, {name}.</source>
   <translation>Δa і Δe² — поправки до вихідного еліпсоїда, {name}.</translation>
  </message>
  <message>
   <source>E is east (the surveyor's Y) and N is north (the surveyor's X), in metres.</source>
   <translation>E — координата на схід (у геодезії Y), N — на північ (у геодезії X), у метрах.</translation>
  </message>
  <message>
   <source>{side} coordinates are first brought to a transverse Mercator plane with central meridian {meridian:.10g}°, origin latitude {latitude:.10g}°, scale {scale:.10g}, false easting {east:.10g} m and false northing {north:.10g} m.</source>
   <translation>{side} координати спершу перераховуються на площину поперечної проєкції Меркатора з осьовим меридіаном {meridian:.10g}°, широтою початку {latitude:.10g}°, масштабом {scale:.10g}, зміщенням на схід {east:.10g} м і на північ {north:.10g} м.</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Кореляції</translation>
  </message>
  <message>
   <source>Strongly correlated parameters are poorly known one by one, yet accurate together within the area of the points. Use them as a set, with all their digits.</source>
   <translation>Сильно корельовані параметри поодинці визначено погано, проте разом вони точні в районі пунктів. Використовуйте їх як набір, з усіма знаками.</translation>
  </message>
  <message>
   <source>Models compared</source>
   <translation>Порівняння моделей</translation>
  </message>
  <message>
   <source>Each model is fitted to the same points with no parameter fixed. Figures are RMS in metres. Prefer the simplest model whose leave-one-out error is near the lowest.</source>
   <translation>Кожну модель визначено за тими самими пунктами без зафіксованих параметрів. Числа — СКП у метрах. Вибирайте найпростішу модель, похибка перехресної перевірки якої близька до найменшої.</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Надлишкових вимірів</translation>
  </message>
  <message>
   <source>Leave-one-out in plan</source>
   <translation>Перехресна перевірка в плані</translation>
  </message>
  <message>
   <source>Check points in plan</source>
   <translation>Контрольні пункти в плані</translation>
  </message>
  <message>
   <source>Not fitted: {models}. {reason}</source>
   <translation>Не визначено: {models}. {reason}</translation>
  </message>
  <message>
   <source>For other programs</source>
   <translation>Для інших програм</translation>
  </message>
  <message>
   <source>PROJ pipeline, with east first and angles in degrees:</source>
   <translation>Конвеєр PROJ; першою йде координата на схід, кути в градусах:</translation>
  </message>
  <message>
   <source>No +towgs84 can reproduce this transformation.</source>
   <translation>Жоден +towgs84 не відтворює цього трансформування.</translation>
  </message>
  <message>
   <source>For the definition of {system}, in position vector convention; within {millimetres:.1f} mm of the fit:</source>
   <translation>Для опису системи {system}, за правилом повороту радіус-вектора; розбіжність із розв'язком до {millimetres:.1f} мм:</translation>
  </message>
  <message>
   <source>The +towgs84 below is right only if the target is WGS-84.</source>
   <translation>Наведений нижче +towgs84 правильний, лише якщо цільова система — WGS-84.</translation>
  </message>
  <message>
   <source>Residuals in plan: the target minus the transformed source. A dashed arrow is cut short.</source>
   <translation>Залишкові відхилення в плані: цільові координати мінус трансформовані вихідні. Штрихову стрілку вкорочено.</translation>
  </message>
  <message>
   <source>N, E and U are north, east and up. v is the residual in metres, τ the standardized residual, r the redundancy number, and e the residual in metres from a fit without that point.</source>
   <translation>N, E і U — напрямки на північ, на схід і вгору. v — залишкове відхилення в метрах, τ — нормоване відхилення, r — число надлишковості, e — відхилення в метрах від розв'язку без цього пункту.</translation>
  </message>
  <message>
   <source>Standardized residual τ</source>
   <translation>Нормоване відхилення τ</translation>
  </message>
  <message>
   <source>Random errors give a bell shape, nearly all of it between −3 and 3.</source>
   <translation>Випадкові похибки дають дзвоноподібний розподіл, майже весь між −3 і 3.</translation>
  </message>
  <message>
   <source>Blunders</source>
   <translation>Грубі похибки</translation>
  </message>
  <message>
   <source>The worst point is tested against a fit to the others by Fisher's F, taken out, and the search repeated. The last column is the chance of so large a miss at a good point.</source>
   <translation>Найгірший пункт перевіряється за критерієм Фішера відносно розв'язку за рештою пунктів і вилучається, після чого пошук повторюється. Останній стовпець — імовірність такої великої розбіжності на пункті без грубої похибки.</translation>
  </message>
  <message>
   <source>Part</source>
   <translation>Складова</translation>
  </message>
  <message>
   <source>Miss, m</source>
   <translation>Розбіжність, м</translation>
  </message>
  <message>
   <source>Probability</source>
   <translation>Імовірність</translation>
  </message>
  <message>
   <source>position</source>
   <translation>положення</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>Вага</translation>
  </message>
  <message>
   <source>Coordinates used</source>
   <translation>Використані координати</translation>
  </message>
  <message>
   <source>Longitude, °</source>
   <translation>Довгота, °</translation>
  </message>
  <message>
   <source>Latitude, °</source>
   <translation>Широта, °</translation>
  </message>
  <message>
   <source>The table shows the first {shown} rows of {count}.</source>
   <translation>Таблиця показує перші рядки: {shown} із {count}.</translation>
  </message>
  <message>
   <source>Made by the Ukrainian Geodesy plugin for QGIS on {date}.</source>
   <translation>Створено {date} плагіном «Геодезія України» для QGIS.</translation>
  </message>
  <message>
   <source>Quasigeoid fitted to benchmarks</source>
   <translation>Квазігеоїд, узгоджений із реперами</translation>
  </message>
  <message>
   <source>ζ, m</source>
   <translation>ζ, м</translation>
  </message>
  <message>
   <source>The fitted quasigeoid, and the benchmarks.</source>
   <translation>Узгоджений квазігеоїд і репери.</translation>
  </message>
  <message>
   <source>Correction, m</source>
   <translation>Поправка, м</translation>
  </message>
  <message>
   <source>What the fit adds to the model.</source>
   <translation>Поправка, яку узгодження додає до моделі.</translation>
  </message>
  <message>
   <source>Standard error, m</source>
   <translation>СКП, м</translation>
  </message>
  <message>
   <source>By how much the result would miss a new benchmark.</source>
   <translation>Очікувана розбіжність результату з новим репером.</translation>
  </message>
  <message>
   <source>ζ is counted from</source>
   <translation>Поверхня відліку ζ</translation>
  </message>
  <message>
   <source>Height system</source>
   <translation>Система висот</translation>
  </message>
  <message>
   <source>Benchmarks used</source>
   <translation>Використано реперів</translation>
  </message>
  <message>
   <source>Benchmarks rejected</source>
   <translation>Відбраковано реперів</translation>
  </message>
  <message>
   <source>Mean offset from the model, m</source>
   <translation>Середнє зміщення відносно моделі, м</translation>
  </message>
  <message>
   <source>Standard deviation of the offsets, m</source>
   <translation>Стандартне відхилення зміщень, м</translation>
  </message>
  <message>
   <source>Part of the RMS from uncertain terrain heights, m</source>
   <translation>Частина СКП через неточні висоти рельєфу, м</translation>
  </message>
  <message>
   <source>Benchmarks that disagree</source>
   <translation>Репери, що не узгоджуються з іншими</translation>
  </message>
  <message>
   <source>Check their heights, antenna heights and marks. If they are sound, the model has a local error there, and the RMS with them is the one to quote.</source>
   <translation>Перевірте їхні висоти, висоти антени та самі знаки. Якщо вони надійні, то модель має там місцеву похибку, і наводити слід СКП з цими реперами.</translation>
  </message>
  <message>
   <source>Methods compared</source>
   <translation>Порівняння методів</translation>
  </message>
  <message>
   <source>Each benchmark in turn is left out and predicted from the others, with the model at its true height. Unless you choose a method, the simplest one that is about as good as the best is used. A surface that the benchmarks cannot fix over the extent is not tried.</source>
   <translation>Кожен репер по черзі вилучається і прогнозується за іншими, причому модель береться на його справжній висоті. Якщо метод не задано, використовується найпростіший із майже рівноцінних найкращому. Поверхня, якої репери не визначають у межах охоплення, не випробовується.</translation>
  </message>
  <message>
   <source>Largest miss, m</source>
   <translation>Найбільша розбіжність, м</translation>
  </message>
  <message>
   <source>chosen</source>
   <translation>вибрано</translation>
  </message>
  <message>
   <source>Term</source>
   <translation>Член</translation>
  </message>
  <message>
   <source>Coefficient, m</source>
   <translation>Коефіцієнт, м</translation>
  </message>
  <message>
   <source>Centre of the benchmarks</source>
   <translation>Центр реперів</translation>
  </message>
  <message>
   <source>second-order Markov, fitted</source>
   <translation>марковська другого порядку, підібрана</translation>
  </message>
  <message>
   <source>exponential, assumed</source>
   <translation>експоненційна, прийнята</translation>
  </message>
  <message>
   <source>Standard deviation of the signal, m</source>
   <translation>Стандартне відхилення сигналу, м</translation>
  </message>
  <message>
   <source>Standard deviation of the noise, m</source>
   <translation>Стандартне відхилення шуму, м</translation>
  </message>
  <message>
   <source>Errors</source>
   <translation>Похибки</translation>
  </message>
  <message>
   <source>Counting any rejected benchmarks, {one:.0%} of the misses are within one standard error and {two:.0%} within two. An honest error band gives about 68% and 95%.</source>
   <translation>З урахуванням відбракованих реперів {one:.0%} розбіжностей не перевищують однієї СКП, а {two:.0%} — двох. За правильної оцінки похибок має бути близько 68% і 95%.</translation>
  </message>
  <message>
   <source>Leave-one-out miss, m</source>
   <translation>Розбіжність перехресної перевірки, м</translation>
  </message>
  <message>
   <source>The benchmarks that were used.</source>
   <translation>Використані репери.</translation>
  </message>
  <message>
   <source>Function used</source>
   <translation>Використана функція</translation>
  </message>
  <message>
   <source>Variance less covariance, cm²</source>
   <translation>Дисперсія мінус коваріація, см²</translation>
  </message>
  <message>
   <source>How the offsets that the surface leaves grow apart with distance.</source>
   <translation>Як із відстанню зростає різниця зміщень, що залишаються після коригувальної поверхні.</translation>
  </message>
  <message>
   <source>In metres. The offset is h − H less the model's ζ, the residual is h − H less the fitted ζ, and the miss is the residual of a fit made without that benchmark.</source>
   <translation>У метрах. Зміщення — це h − H мінус ζ моделі, залишкове відхилення — h − H мінус узгоджена ζ, а розбіжність — залишкове відхилення за узгодження без цього репера.</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Назва</translation>
  </message>
  <message>
   <source>Offset</source>
   <translation>Зміщення</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Залишкове відхилення</translation>
  </message>
  <message>
   <source>Miss</source>
   <translation>Розбіжність</translation>
  </message>
 </context>
</TS>
