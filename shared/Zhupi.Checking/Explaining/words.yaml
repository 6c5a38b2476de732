# What each word is for, under the category in which that is the lesson. A key lists the forms that share a note, in both scripts.
# An English note goes on from the word, which is put before it in the writer's own form. All are model-written.
de-particle:
  的:
    en: joins a description or an owner to the noun after it, or closes a 是…的 sentence
    zh-Hant: 「的」把修飾語或領屬者連到後面的名詞，也用在「是……的」句末
    zh-Hans: “的”把修饰语或领属者连到后面的名词，也用在“是……的”句末
  得:
    en: follows a verb or adjective and brings in how well or how much
    zh-Hant: 「得」接在動詞或形容詞後面，引出程度或結果
    zh-Hans: “得”接在动词或形容词后面，引出程度或结果
  地:
    en: comes before a verb and says in what manner it is done
    zh-Hant: 「地」放在動詞前面，說明動作的方式
    zh-Hans: “地”放在动词前面，说明动作的方式
  之:
    en: is the 的 of formal writing and set phrases
    zh-Hant: 「之」是書面語和固定說法裡的「的」
    zh-Hans: “之”是书面语和固定说法里的“的”
aspect:
  過 过:
    en: after a verb says that it has been done at some time
    zh-Hant: 動詞後的「過」表示曾經有這樣的經驗
    zh-Hans: 动词后的“过”表示曾经有这样的经验
  著 着:
    en: after a verb says that the state goes on
    zh-Hant: 動詞後的「著」表示狀態持續
    zh-Hans: 动词后的“着”表示状态持续
negation:
  不:
    en: denies a habit, a wish, a quality or what is to come
    zh-Hant: 「不」否定習慣、意願、性質或將來的事
    zh-Hans: “不”否定习惯、意愿、性质或将来的事
  沒 沒有 没 没有:
    en: denies that something happened or exists
    zh-Hant: 「沒」「沒有」否定已發生的事或存在
    zh-Hans: “没”“没有”否定已发生的事或存在
  別 别:
    en: tells someone not to do something
    zh-Hant: 「別」用來勸阻
    zh-Hans: “别”用来劝阻
pronoun:
  他:
    en: tā is for a man
    zh-Hant: 「他」（tā）指男性
    zh-Hans: “他”（tā）指男性
  她:
    en: tā is for a woman
    zh-Hant: 「她」（tā）指女性
    zh-Hans: “她”（tā）指女性
  它:
    en: tā is for a thing or an animal
    zh-Hant: 「它」（tā）指事物或動物
    zh-Hans: “它”（tā）指事物或动物
  他們 他们:
    en: tāmen is for several people
    zh-Hant: 「他們」（tāmen）指好幾個人
    zh-Hans: “他们”（tāmen）指好几个人
  她們 她们:
    en: tāmen is for several women
    zh-Hant: 「她們」（tāmen）指好幾位女性
    zh-Hans: “她们”（tāmen）指好几位女性
  它們 它们:
    en: tāmen is for several things
    zh-Hant: 「它們」（tāmen）指好幾樣事物
    zh-Hans: “它们”（tāmen）指好几样事物
  自己:
    en: points back to the subject
    zh-Hant: 「自己」回指句子的主語
    zh-Hans: “自己”回指句子的主语
sentence-particle:
  嗎 吗:
    en: makes a question that is answered yes or no
    zh-Hant: 「嗎」用於是非問句
    zh-Hans: “吗”用于是非问句
  呢:
    en: ends a question that has its own question word or offers a choice
    zh-Hant: 「呢」用於有疑問詞或提供選擇的問句
    zh-Hans: “呢”用于有疑问词或提供选择的问句
  吧:
    en: makes a suggestion or a guess
    zh-Hant: 「吧」表示建議或推測
    zh-Hans: “吧”表示建议或推测
  啊:
    en: adds feeling
    zh-Hant: 「啊」表示感嘆
    zh-Hans: “啊”表示感叹
modal-verb:
  會 会:
    en: says what is likely or usual, or what one has learned to do
    zh-Hant: 「會」表示可能發生、通常如此或學會了的技能
    zh-Hans: “会”表示可能发生、通常如此或学会了的技能
  能 能夠 能够:
    en: says that one is able to, or that circumstances allow it
    zh-Hant: 「能」表示有能力或條件允許
    zh-Hans: “能”表示有能力或条件允许
  可以:
    en: says that something is allowed or possible
    zh-Hant: 「可以」表示許可或可行
    zh-Hans: “可以”表示许可或可行
  要:
    en: says what one wants to do, must do or is going to do
    zh-Hant: 「要」表示意願、必須或將要
    zh-Hans: “要”表示意愿、必须或将要
  想:
    en: says what one would like to do
    zh-Hant: 「想」表示願望
    zh-Hans: “想”表示愿望
  應該 該 应该 该:
    en: says what ought to be
    zh-Hant: 「應該」表示理當如此
    zh-Hans: “应该”表示理当如此
  必須 必须:
    en: says what has to be done
    zh-Hant: 「必須」表示一定要
    zh-Hans: “必须”表示一定要
  可能:
    en: says what may be so
    zh-Hant: 「可能」表示不確定的推測
    zh-Hans: “可能”表示不确定的推测
  不會 不会:
    en: says what will not happen, or what one has not learned
    zh-Hant: 「不會」表示不可能發生或還沒學會
    zh-Hans: “不会”表示不可能发生或还没学会
  不能:
    en: says that one is unable or not allowed to
    zh-Hant: 「不能」表示做不到或不允許
    zh-Hans: “不能”表示做不到或不允许
time-phrase:
  時 的時候 时 的时候:
    en: closes the clause that says when
    zh-Hant: 「時」「的時候」放在表示時間的分句末尾
    zh-Hans: “时”“的时候”放在表示时间的分句末尾
  時候 时候:
    en: is the time at which something happens
    zh-Hant: 「時候」指事情發生的那個時間
    zh-Hans: “时候”指事情发生的那个时间
  年:
    en: follows the number of a year
    zh-Hant: 年份的數字後面要有「年」
    zh-Hans: 年份的数字后面要有“年”
  月:
    en: follows the number of a month
    zh-Hant: 月份的數字後面要有「月」
    zh-Hans: 月份的数字后面要有“月”
  時間 时间:
    en: is an amount of time
    zh-Hant: 「時間」指一段時間的長短
    zh-Hans: “时间”指一段时间的长短
  以後 之後 後 以后 之后 后:
    en: follows the event that comes first
    zh-Hant: 「以後」「之後」「後」接在先發生的事後面
    zh-Hans: “以后”“之后”“后”接在先发生的事后面
  以前 之前 前:
    en: follows the event that comes later
    zh-Hant: 「以前」「之前」「前」接在後發生的事後面
    zh-Hans: “以前”“之前”“前”接在后发生的事后面
  後來 后来:
    en: tells what happened next in the past, and stands alone
    zh-Hant: 「後來」單獨使用，敘述過去接著發生的事
    zh-Hans: “后来”单独使用，叙述过去接着发生的事
  以來 以来:
    en: runs from a time in the past until now
    zh-Hant: 「以來」表示從過去某時到現在
    zh-Hans: “以来”表示从过去某时到现在
place-phrase:
  在:
    en: introduces where or when something is or happens
    zh-Hant: 「在」引出事物所在或事情發生的處所、時間
    zh-Hans: “在”引出事物所在或事情发生的处所、时间
  上 上面:
    en: after a noun makes it a surface or a field, as in 桌子上 and 工作上
    zh-Hant: 名詞後的「上」表示表面或方面，如「桌子上」「工作上」
    zh-Hans: 名词后的“上”表示表面或方面，如“桌子上”“工作上”
  裡 裏 里 裡面 裏面 里面:
    en: after a noun makes it a place that one is inside
    zh-Hant: 名詞後的「裡」表示在其內部，如「房間裡」
    zh-Hans: 名词后的“里”表示在其内部，如“房间里”
  中:
    en: after a noun means in the midst of it, as in 生活中
    zh-Hant: 名詞後的「中」表示在某個範圍或過程之內，如「生活中」
    zh-Hans: 名词后的“中”表示在某个范围或过程之内，如“生活中”
  下:
    en: after a noun means under it or on that condition
    zh-Hant: 名詞後的「下」表示位置在下或某種條件，如「情況下」
    zh-Hans: 名词后的“下”表示位置在下或某种条件，如“情况下”
preposition:
  對 对:
    en: introduces whom or what an attitude or effect is directed at
    zh-Hant: 「對」引出態度或影響所針對的對象
    zh-Hans: “对”引出态度或影响所针对的对象
  對於 对于:
    en: introduces the matter that one has an attitude to
    zh-Hant: 「對於」引出所對待的事情
    zh-Hans: “对于”引出所对待的事情
  給 给:
    en: introduces who receives something or benefits from it
    zh-Hant: 「給」引出接受者或受益者
    zh-Hans: “给”引出接受者或受益者
  跟:
    en: introduces whom one does something with, or compares with
    zh-Hant: 「跟」引出一起行動或相比較的對象
    zh-Hans: “跟”引出一起行动或相比较的对象
  從 从:
    en: introduces the starting point
    zh-Hant: 「從」引出起點
    zh-Hans: “从”引出起点
  離 离:
    en: introduces the point that a distance is measured from
    zh-Hant: 「離」引出計算距離的基準
    zh-Hans: “离”引出计算距离的基准
  向:
    en: introduces whom or what an action is turned towards
    zh-Hant: 「向」引出動作的方向或對象
    zh-Hans: “向”引出动作的方向或对象
  往:
    en: introduces the direction of a movement
    zh-Hant: 「往」引出移動的方向
    zh-Hans: “往”引出移动的方向
  為 为:
    en: introduces for whose sake something is done
    zh-Hant: 「為」引出動作的受益者
    zh-Hans: “为”引出动作的受益者
  為了 为了:
    en: introduces a purpose
    zh-Hant: 「為了」引出目的
    zh-Hans: “为了”引出目的
  用:
    en: introduces the tool or the means
    zh-Hant: 「用」引出工具或手段
    zh-Hans: “用”引出工具或手段
  以:
    en: introduces the means or the standard, in formal writing
    zh-Hant: 「以」是書面語，引出憑藉或標準
    zh-Hans: “以”是书面语，引出凭借或标准
  由:
    en: introduces who is responsible, or what something is made of
    zh-Hant: 「由」引出負責的人或構成的成分
    zh-Hans: “由”引出负责的人或构成的成分
  關於 关于:
    en: introduces the topic
    zh-Hant: 「關於」引出話題
    zh-Hans: “关于”引出话题
  隨著 隨着 随着:
    en: introduces a change that brings another with it
    zh-Hant: 「隨著」引出帶動另一種變化的事
    zh-Hans: “随着”引出带动另一种变化的事
conjunction:
  和 與 及 与:
    en: joins nouns or short phrases, and not clauses
    zh-Hant: 「和」「與」連接名詞或詞組，不連接分句
    zh-Hans: “和”“与”连接名词或词组，不连接分句
  而:
    en: links a contrast, or a cause or manner to its verb
    zh-Hant: 「而」表示對比，或把原因、方式連到動詞
    zh-Hans: “而”表示对比，或把原因、方式连到动词
  而且 並且 并且:
    en: adds a further point in the same direction
    zh-Hant: 「而且」「並且」表示更進一層
    zh-Hans: “而且”“并且”表示更进一层
  並 并:
    en: joins two verbs that have one subject
    zh-Hant: 「並」連接同一主語的兩個動作
    zh-Hans: “并”连接同一主语的两个动作
  但 但是 可是 不過 不过:
    en: turns against what was just said
    zh-Hant: 「但是」「可是」「不過」表示轉折
    zh-Hans: “但是”“可是”“不过”表示转折
  所以 因此:
    en: introduces the result
    zh-Hant: 「所以」「因此」引出結果
    zh-Hans: “所以”“因此”引出结果
  因為 因为:
    en: introduces the cause
    zh-Hant: 「因為」引出原因
    zh-Hans: “因为”引出原因
  如果:
    en: introduces a supposition
    zh-Hant: 「如果」引出假設
    zh-Hans: “如果”引出假设
  的話 的话:
    en: closes a supposition
    zh-Hant: 「的話」放在假設的末尾
    zh-Hans: “的话”放在假设的末尾
  雖然 虽然:
    en: admits a fact that the next clause goes against
    zh-Hant: 「雖然」先承認一個事實，下文再轉折
    zh-Hans: “虽然”先承认一个事实，下文再转折
  即使:
    en: supposes a case that would change nothing
    zh-Hant: 「即使」表示就算如此，結果也不變
    zh-Hans: “即使”表示就算如此，结果也不变
  不管 無論 无论:
    en: says that the result is the same in every case
    zh-Hant: 「不管」「無論」表示任何情況下結果都一樣
    zh-Hans: “不管”“无论”表示任何情况下结果都一样
  只要:
    en: introduces a condition that is enough
    zh-Hant: 「只要」引出充分的條件
    zh-Hans: “只要”引出充分的条件
  或 或是 或者:
    en: offers a choice in a statement
    zh-Hant: 「或」「或者」在陳述句中表示選擇
    zh-Hans: “或”“或者”在陈述句中表示选择
  還有 还有:
    en: adds one more item
    zh-Hant: 「還有」用來補充另一項
    zh-Hans: “还有”用来补充另一项
  然後 然后:
    en: introduces what is done next
    zh-Hant: 「然後」引出接著做的事
    zh-Hans: “然后”引出接着做的事
adverb:
  就:
    en: says that something follows at once or as a matter of course
    zh-Hant: 「就」表示緊接著發生或順理成章
    zh-Hans: “就”表示紧接着发生或顺理成章
  才:
    en: says that something happens late, or only on that condition
    zh-Hant: 「才」表示發生得晚，或有了條件方能如此
    zh-Hans: “才”表示发生得晚，或有了条件方能如此
  都:
    en: sums up what stands before it, as after 每, 所有 or a plural
    zh-Hant: 「都」總括前面的成分，常和「每」「所有」或複數呼應
    zh-Hans: “都”总括前面的成分，常和“每”“所有”或复数呼应
  也:
    en: says that the same holds here too
    zh-Hant: 「也」表示同樣如此
    zh-Hans: “也”表示同样如此
  還 还:
    en: says that something still goes on, or adds more
    zh-Hant: 「還」表示仍然如此或有所補充
    zh-Hans: “还”表示仍然如此或有所补充
  還是 还是:
    en: says that something stays so in spite of all
    zh-Hant: 「還是」表示情況依舊不變
    zh-Hans: “还是”表示情况依旧不变
  又:
    en: is for what has happened again, or holds as well
    zh-Hant: 「又」表示已經重複，或兩種情況並存
    zh-Hans: “又”表示已经重复，或两种情况并存
  再:
    en: is for what is yet to happen again, or to happen next
    zh-Hant: 「再」表示還沒發生的重複或下一步
    zh-Hans: “再”表示还没发生的重复或下一步
  很:
    en: is the usual word before an adjective or a verb of feeling, even where “very” is not meant
    zh-Hant: 形容詞和表示感受的動詞前通常要有「很」
    zh-Hans: 形容词和表示感受的动词前通常要有“很”
  太:
    en: says that it is too much, or exclaims with 了
    zh-Hant: 「太」表示過分，或和「了」一起表示感嘆
    zh-Hans: “太”表示过分，或和“了”一起表示感叹
  真:
    en: exclaims
    zh-Hant: 「真」用於感嘆
    zh-Hans: “真”用于感叹
  真的:
    en: insists that it is true
    zh-Hant: 「真的」強調確實如此
    zh-Hans: “真的”强调确实如此
  更:
    en: says that it is more so than something else
    zh-Hant: 「更」表示比較之下程度更高
    zh-Hans: “更”表示比较之下程度更高
  最:
    en: says that it is so above all others
    zh-Hant: 「最」表示程度超過其他所有的
    zh-Hans: “最”表示程度超过其他所有的
  比較 比较:
    en: says that it is rather so, beside others
    zh-Hant: 「比較」表示相對而言有一定程度
    zh-Hans: “比较”表示相对而言有一定程度
  卻 却:
    en: marks what goes against expectation
    zh-Hant: 「卻」表示和預期相反
    zh-Hans: “却”表示和预期相反
  只:
    en: limits what follows it
    zh-Hant: 「只」限定後面的範圍
    zh-Hans: “只”限定后面的范围
  已經 已经:
    en: says that it has happened by now
    zh-Hant: 「已經」表示事情到此時已發生
    zh-Hans: “已经”表示事情到此时已发生
  一直:
    en: says that it goes on without a break
    zh-Hant: 「一直」表示持續不斷
    zh-Hans: “一直”表示持续不断
  這麼 那麼 这么 那么:
    en: points to a degree that is known
    zh-Hant: 「這麼」「那麼」指出已知的程度
    zh-Hans: “这么”“那么”指出已知的程度
measure-word:
  個 个:
    en: is the general measure word, for nouns with none of their own
    zh-Hant: 「個」是通用的量詞
    zh-Hans: “个”是通用的量词
  件:
    en: counts clothes and matters
    zh-Hant: 「件」是用於衣服、事情的量詞，如「一件衣服」
    zh-Hans: “件”是用于衣服、事情的量词，如“一件衣服”
  種 种:
    en: counts kinds
    zh-Hant: 「種」是用於種類的量詞，如「一種方法」
    zh-Hans: “种”是用于种类的量词，如“一种方法”
  位:
    en: counts people, politely
    zh-Hant: 「位」是用於受尊敬的人的量詞，如「一位老師」
    zh-Hans: “位”是用于受尊敬的人的量词，如“一位老师”
  名:
    en: counts people in a role
    zh-Hant: 「名」是用於有某種身分的人的量詞，如「一名學生」
    zh-Hans: “名”是用于有某种身分的人的量词，如“一名学生”
  間 间:
    en: counts rooms
    zh-Hant: 「間」是用於房間的量詞，如「一間教室」
    zh-Hans: “间”是用于房间的量词，如“一间教室”
  家:
    en: counts shops and firms
    zh-Hant: 「家」是用於商店、公司的量詞，如「一家飯館」
    zh-Hans: “家”是用于商店、公司的量词，如“一家饭馆”
  部:
    en: counts films, long works and machines
    zh-Hant: 「部」是用於電影、著作、機器的量詞，如「一部電影」
    zh-Hans: “部”是用于电影、着作、机器的量词，如“一部电影”
  張 张:
    en: counts flat things
    zh-Hant: 「張」是用於紙、桌子等有平面的東西的量詞，如「一張紙」
    zh-Hans: “张”是用于纸、桌子等有平面的东西的量词，如“一张纸”
  條 条:
    en: counts long, narrow things
    zh-Hant: 「條」是用於路、魚、褲子等細長的東西的量詞，如「一條路」
    zh-Hans: “条”是用于路、鱼、裤子等细长的东西的量词，如“一条路”
  本:
    en: counts books
    zh-Hant: 「本」是用於書籍的量詞，如「一本書」
    zh-Hans: “本”是用于书籍的量词，如“一本书”
  座:
    en: counts mountains, bridges and large buildings
    zh-Hant: 「座」是用於山、橋和大型建築的量詞，如「一座山」
    zh-Hans: “座”是用于山、桥和大型建筑的量词，如“一座山”
  輛 辆:
    en: counts vehicles
    zh-Hant: 「輛」是用於車的量詞，如「一輛汽車」
    zh-Hans: “辆”是用于车的量词，如“一辆汽车”
  台 臺:
    en: counts machines
    zh-Hant: 「台」是用於機器的量詞，如「一台電腦」
    zh-Hans: “台”是用于机器的量词，如“一台电脑”
  架:
    en: counts aircraft and pianos
    zh-Hant: 「架」是用於飛機、鋼琴的量詞，如「一架飛機」
    zh-Hans: “架”是用于飞机、钢琴的量词，如“一架飞机”
  次:
    en: counts the times that something happens
    zh-Hant: 「次」是用於事情發生的次數的量詞，如「一次旅行」
    zh-Hans: “次”是用于事情发生的次数的量词，如“一次旅行”
  場 场:
    en: counts games, shows and spells of weather
    zh-Hant: 「場」是用於比賽、演出、風雨的量詞，如「一場比賽」
    zh-Hans: “场”是用于比赛、演出、风雨的量词，如“一场比赛”
  份:
    en: counts jobs, gifts, papers and portions
    zh-Hant: 「份」是用於工作、禮物、文件的量詞，如「一份工作」
    zh-Hans: “份”是用于工作、礼物、文件的量词，如“一份工作”
  門 门:
    en: counts courses and languages
    zh-Hant: 「門」是用於課程、語言的量詞，如「一門課」
    zh-Hans: “门”是用于课程、语言的量词，如“一门课”
  項 项:
    en: counts tasks, rules and other items
    zh-Hant: 「項」是用於任務、規定等項目的量詞，如「一項任務」
    zh-Hans: “项”是用于任务、规定等项目的量词，如“一项任务”
  段:
    en: counts stretches of time, road or text
    zh-Hant: 「段」是用於一截時間、路程、文字的量詞，如「一段時間」
    zh-Hans: “段”是用于一截时间、路程、文字的量词，如“一段时间”
  篇:
    en: counts pieces of writing
    zh-Hant: 「篇」是用於文章的量詞，如「一篇文章」
    zh-Hans: “篇”是用于文章的量词，如“一篇文章”
  首:
    en: counts songs and poems
    zh-Hant: 「首」是用於歌曲、詩的量詞，如「一首歌」
    zh-Hans: “首”是用于歌曲、诗的量词，如“一首歌”
  封:
    en: counts letters
    zh-Hant: 「封」是用於書信的量詞，如「一封信」
    zh-Hans: “封”是用于书信的量词，如“一封信”
  杯:
    en: counts cups of a drink
    zh-Hant: 「杯」是用於用杯子裝的飲料的量詞，如「一杯茶」
    zh-Hans: “杯”是用于用杯子装的饮料的量词，如“一杯茶”
  瓶:
    en: counts bottles of a drink
    zh-Hant: 「瓶」是用於用瓶子裝的飲料的量詞，如「一瓶水」
    zh-Hans: “瓶”是用于用瓶子装的饮料的量词，如“一瓶水”
  碗:
    en: counts bowls of food
    zh-Hant: 「碗」是用於用碗裝的食物的量詞，如「一碗飯」
    zh-Hans: “碗”是用于用碗装的食物的量词，如“一碗饭”
  雙 双:
    en: counts pairs
    zh-Hant: 「雙」是用於成對的東西的量詞，如「一雙鞋」
    zh-Hans: “双”是用于成对的东西的量词，如“一双鞋”
  棟 栋:
    en: counts buildings
    zh-Hant: 「棟」是用於樓房的量詞，如「一棟房子」
    zh-Hans: “栋”是用于楼房的量词，如“一栋房子”
  所:
    en: counts schools and hospitals
    zh-Hant: 「所」是用於學校、醫院的量詞，如「一所大學」
    zh-Hans: “所”是用于学校、医院的量词，如“一所大学”
  片:
    en: counts slices and expanses
    zh-Hant: 「片」是用於薄片或成片的東西的量詞，如「一片葉子」
    zh-Hans: “片”是用于薄片或成片的东西的量词，如“一片叶子”
  隻 只:
    en: counts animals, and one of a pair
    zh-Hant: 「隻」是用於動物或成對東西之一的量詞，如「一隻貓」
    zh-Hans: “只”是用于动物或成对东西之一的量词，如“一只猫”
  支 枝:
    en: counts pens and other sticks
    zh-Hant: 「支」是用於筆等桿狀的東西的量詞，如「一支筆」
    zh-Hans: “支”是用于笔等杆状的东西的量词，如“一支笔”
  塊 块:
    en: counts lumps and pieces
    zh-Hant: 「塊」是用於塊狀的東西的量詞，如「一塊蛋糕」
    zh-Hans: “块”是用于块状的东西的量词，如“一块蛋糕”
  頓 顿:
    en: counts meals
    zh-Hant: 「頓」是用於飯食的量詞，如「一頓飯」
    zh-Hans: “顿”是用于饭食的量词，如“一顿饭”
  句:
    en: counts sentences
    zh-Hant: 「句」是用於話語的量詞，如「一句話」
    zh-Hans: “句”是用于话语的量词，如“一句话”
  節 堂 节:
    en: counts lessons
    zh-Hant: 「節」是用於課的量詞，如「一節課」
    zh-Hans: “节”是用于课的量词，如“一节课”
  棵:
    en: counts trees and plants
    zh-Hant: 「棵」是用於樹木等植物的量詞，如「一棵樹」
    zh-Hans: “棵”是用于树木等植物的量词，如“一棵树”
  顆 颗:
    en: counts small round things
    zh-Hant: 「顆」是用於小而圓的東西的量詞，如「一顆星星」
    zh-Hans: “颗”是用于小而圆的东西的量词，如“一颗星星”
  朵:
    en: counts flowers and clouds
    zh-Hant: 「朵」是用於花、雲的量詞，如「一朵花」
    zh-Hans: “朵”是用于花、云的量词，如“一朵花”
  把:
    en: counts things with a handle
    zh-Hant: 「把」是用於有把手的東西的量詞，如「一把傘」
    zh-Hans: “把”是用于有把手的东西的量词，如“一把伞”
  頂 顶:
    en: counts hats
    zh-Hant: 「頂」是用於帽子的量詞，如「一頂帽子」
    zh-Hans: “顶”是用于帽子的量词，如“一顶帽子”
  幅:
    en: counts pictures
    zh-Hant: 「幅」是用於圖畫的量詞，如「一幅畫」
    zh-Hans: “幅”是用于图画的量词，如“一幅画”
  匹:
    en: counts horses
    zh-Hant: 「匹」是用於馬的量詞，如「一匹馬」
    zh-Hans: “匹”是用于马的量词，如“一匹马”
  頭 头:
    en: counts cattle and other large animals
    zh-Hant: 「頭」是用於牛等大型動物的量詞，如「一頭牛」
    zh-Hans: “头”是用于牛等大型动物的量词，如“一头牛”
  艘:
    en: counts ships
    zh-Hant: 「艘」是用於船的量詞，如「一艘船」
    zh-Hans: “艘”是用于船的量词，如“一艘船”
  套:
    en: counts sets
    zh-Hant: 「套」是用於成套的東西的量詞，如「一套家具」
    zh-Hans: “套”是用于成套的东西的量词，如“一套家具”
